import { PersonId } from "@app/domain/features/persons/person"
import { ServiceAccountId } from "@app/domain/features/service-accounts/service-account"
import { createRoute } from "@tanstack/react-router"
import { Schema } from "effect"
import type { ReactNode } from "react"
import { AllowedPage } from "../../auth/allowed.tsx"
import { todayAtom } from "../../changes/today-atom.ts"
import { lazyPage, preload } from "../../shell/preload.ts"
import { rootRoute } from "../../shell/root-route.tsx"
import { pathParams } from "../../shell/url.ts"
import { personAtom } from "../persons/person-atoms.ts"
import { accountAtom } from "./service-account-atoms.ts"

const OpenAccountPage = lazyPage(() => import("./open-account-page.tsx"))
const EditAccountPage = lazyPage(() => import("./edit-account-page.tsx"))

const open = createRoute({
  getParentRoute: () => rootRoute,
  path: "persons/$personId/accounts/new",
  params: pathParams(Schema.Struct({ personId: PersonId })),
  loader: ({ context, params }) =>
    preload(context, { pages: [OpenAccountPage], atoms: [personAtom(params.personId), todayAtom] }),
  component: (): ReactNode => (
    <AllowedPage to="persons.edit">
      <OpenAccountPage {...open.useParams()} />
    </AllowedPage>
  ),
})

const edit = createRoute({
  getParentRoute: () => rootRoute,
  path: "persons/$personId/accounts/$accountId/edit",
  params: pathParams(Schema.Struct({ personId: PersonId, accountId: ServiceAccountId })),
  loader: ({ context, params: { personId, accountId } }) =>
    preload(context, {
      pages: [EditAccountPage],
      atoms: [personAtom(personId), accountAtom(accountId)],
    }),
  component: (): ReactNode => (
    <AllowedPage to="persons.edit">
      <EditAccountPage {...edit.useParams()} />
    </AllowedPage>
  ),
})

export const serviceAccountRoutes = [open, edit] as const
