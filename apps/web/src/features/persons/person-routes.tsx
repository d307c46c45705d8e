import { PersonId } from "@app/domain/features/persons/person"
import { createRoute } from "@tanstack/react-router"
import { Schema } from "effect"
import { lazy, type ReactNode } from "react"
import { searchInUrl } from "../../records/search-list.tsx"
import { AllowedPage } from "../../auth/allowed.tsx"
import { rootRoute } from "../../shell/root-route.tsx"
import { pathParams } from "../../shell/url.ts"
import PersonListPage from "./person-list-page.tsx"

const PersonPage = lazy(() => import("./person-page.tsx"))
const CreatePersonPage = lazy(() => import("./create-person-page.tsx"))
const EditPersonPage = lazy(() => import("./edit-person-page.tsx"))

const params = pathParams(Schema.Struct({ personId: PersonId }))

const list = createRoute({
  getParentRoute: () => rootRoute,
  path: "persons",
  validateSearch: searchInUrl,
  component: (): ReactNode => <PersonListPage query={list.useSearch().query} />,
})

const show = createRoute({
  getParentRoute: () => rootRoute,
  path: "persons/$personId",
  params,
  component: (): ReactNode => (
    <PersonPage {...show.useParams()} childLists={show.useRouteContext().childLists} />
  ),
})

const create = createRoute({
  getParentRoute: () => rootRoute,
  path: "persons/new",
  component: (): ReactNode => (
    <AllowedPage to="edit">
      <CreatePersonPage />
    </AllowedPage>
  ),
})

const edit = createRoute({
  getParentRoute: () => rootRoute,
  path: "persons/$personId/edit",
  params,
  component: (): ReactNode => (
    <AllowedPage to="edit">
      <EditPersonPage {...edit.useParams()} />
    </AllowedPage>
  ),
})

export const personRoutes = [list, show, create, edit] as const
