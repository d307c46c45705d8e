import { PersonId } from "@app/domain/features/persons/person"
import { ServiceAccountId } from "@app/domain/features/service-accounts/service-account"
import { createRoute } from "@tanstack/react-router"
import { Schema } from "effect"
import { lazy, type ReactNode } from "react"
import { AllowedPage } from "../../auth/allowed.tsx"
import { rootRoute } from "../../shell/root-route.tsx"
import { pathParams } from "../../shell/url.ts"

const OpenAccountPage = lazy(() => import("./open-account-page.tsx"))
const EditAccountPage = lazy(() => import("./edit-account-page.tsx"))

const open = createRoute({
  getParentRoute: () => rootRoute,
  path: "persons/$personId/accounts/new",
  params: pathParams(Schema.Struct({ personId: PersonId })),
  component: (): ReactNode => (
    <AllowedPage to="edit">
      <OpenAccountPage {...open.useParams()} />
    </AllowedPage>
  ),
})

const edit = createRoute({
  getParentRoute: () => rootRoute,
  path: "persons/$personId/accounts/$accountId/edit",
  params: pathParams(Schema.Struct({ personId: PersonId, accountId: ServiceAccountId })),
  component: (): ReactNode => (
    <AllowedPage to="edit">
      <EditAccountPage {...edit.useParams()} />
    </AllowedPage>
  ),
})

export const serviceAccountRoutes = [open, edit] as const
