import { PersonId } from "@app/domain/features/persons/person"
import { createRoute } from "@tanstack/react-router"
import { Schema } from "effect"
import type { ReactNode } from "react"
import { AllowedPage } from "../../auth/allowed.tsx"
import { todayAtom } from "../../changes/today-atom.ts"
import { listParams } from "../../records/list-params.ts"
import { lazyPage, preload } from "../../shell/preload.ts"
import { rootRoute } from "../../shell/root-route.tsx"
import { pathParams } from "../../shell/url.ts"
import { accountPagesAtom } from "../service-accounts/service-account-atoms.ts"
import { personAtom, personHistoryAtom, personList } from "./person-atoms.ts"
import ListPage from "./person-list-page.tsx"

const ShowPage = lazyPage(() => import("./person-page.tsx"))
const CreatePage = lazyPage(() => import("./create-person-page.tsx"))
const EditPage = lazyPage(() => import("./edit-person-page.tsx"))

const params = pathParams(Schema.Struct({ personId: PersonId }))

const list = createRoute({
  getParentRoute: () => rootRoute,
  path: "persons",
  validateSearch: listParams,
  loader: ({ context, location: { search } }) =>
    preload(context, { atoms: [personList.pages(search), personList.count(search)] }),
  component: (): ReactNode => (
    <AllowedPage to="persons.read">
      <ListPage params={list.useSearch()} />
    </AllowedPage>
  ),
})

const show = createRoute({
  getParentRoute: () => rootRoute,
  path: "persons/$personId",
  params,
  loader: ({ context, params: { personId: id } }) =>
    preload(context, {
      pages: [ShowPage],
      atoms: [personAtom(id), accountPagesAtom(id), todayAtom, personHistoryAtom(id)],
      childrenOf: { topic: "persons", id },
    }),
  component: (): ReactNode => (
    <ShowPage {...show.useParams()} childLists={show.useRouteContext().childLists} />
  ),
})

const create = createRoute({
  getParentRoute: () => rootRoute,
  path: "persons/new",
  loader: ({ context }) => preload(context, { pages: [CreatePage], atoms: [todayAtom] }),
  component: (): ReactNode => (
    <AllowedPage to="persons.edit">
      <CreatePage />
    </AllowedPage>
  ),
})

const edit = createRoute({
  getParentRoute: () => rootRoute,
  path: "persons/$personId/edit",
  params,
  loader: ({ context, params: { personId } }) =>
    preload(context, { pages: [EditPage], atoms: [personAtom(personId)] }),
  component: (): ReactNode => (
    <AllowedPage to="persons.edit">
      <EditPage {...edit.useParams()} />
    </AllowedPage>
  ),
})

export const personRoutes = [list, show, create, edit] as const
