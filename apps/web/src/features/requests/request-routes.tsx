import { PersonId } from "@app/domain/features/persons/person"
import { RequestId } from "@app/domain/features/requests/request"
import { createRoute } from "@tanstack/react-router"
import { Schema } from "effect"
import type { ReactNode } from "react"
import { AllowedPage } from "../../auth/allowed.tsx"
import { listParams } from "../../records/list-params.ts"
import { lazyPage, preload } from "../../shell/preload.ts"
import { rootRoute } from "../../shell/root-route.tsx"
import { optionalParams, pathParams } from "../../shell/url.ts"
import { requestAtom, requestHistoryAtom, requestList } from "./request-atoms.ts"

const ListPage = lazyPage(() => import("./request-list-page.tsx"))
const ShowPage = lazyPage(() => import("./request-page.tsx"))
const CreatePage = lazyPage(() => import("./create-request-page.tsx"))
const EditPage = lazyPage(() => import("./edit-request-page.tsx"))

const params = pathParams(Schema.Struct({ id: RequestId }))

const presetIn = optionalParams({ personId: PersonId })

const list = createRoute({
  getParentRoute: () => rootRoute,
  path: "requests",
  validateSearch: listParams,
  loader: ({ context, location: { search } }) =>
    preload(context, {
      pages: [ListPage],
      atoms: [requestList.pages(search), requestList.count(search)],
    }),
  component: (): ReactNode => (
    <AllowedPage to="requests.read">
      <ListPage params={list.useSearch()} />
    </AllowedPage>
  ),
})

const show = createRoute({
  getParentRoute: () => rootRoute,
  path: "requests/$id",
  params,
  loader: ({ context, params: { id } }) =>
    preload(context, {
      pages: [ShowPage],
      atoms: [requestAtom(id), requestHistoryAtom(id)],
      childrenOf: { topic: "requests", id },
    }),
  component: (): ReactNode => (
    <ShowPage {...show.useParams()} childLists={show.useRouteContext().childLists} />
  ),
})

const create = createRoute({
  getParentRoute: () => rootRoute,
  path: "requests/new",
  validateSearch: presetIn,
  loader: ({ context }) => preload(context, { pages: [CreatePage] }),
  component: (): ReactNode => (
    <AllowedPage to="requests.edit">
      <CreatePage preset={presetIn(create.useSearch())} />
    </AllowedPage>
  ),
})

const edit = createRoute({
  getParentRoute: () => rootRoute,
  path: "requests/$id/edit",
  params,
  loader: ({ context, params: { id } }) =>
    preload(context, { pages: [EditPage], atoms: [requestAtom(id)] }),
  component: (): ReactNode => (
    <AllowedPage to="requests.edit">
      <EditPage {...edit.useParams()} />
    </AllowedPage>
  ),
})

export const requestRoutes = [list, show, create, edit] as const
