import { RequestNoteId } from "@app/domain/features/request-notes/request-note"
import { createRoute } from "@tanstack/react-router"
import { Schema } from "effect"
import type { ReactNode } from "react"
import { AllowedPage } from "../../auth/allowed.tsx"
import { lazyPage, preload } from "../../shell/preload.ts"
import { rootRoute } from "../../shell/root-route.tsx"
import { pathParams } from "../../shell/url.ts"
import { requestNoteAtom, requestNoteHistoryAtom } from "./request-note-atoms.ts"

const ShowPage = lazyPage(() => import("./request-note-page.tsx"))
const EditPage = lazyPage(() => import("./edit-request-note-page.tsx"))

const params = pathParams(Schema.Struct({ id: RequestNoteId }))

const show = createRoute({
  getParentRoute: () => rootRoute,
  path: "request-notes/$id",
  params,
  loader: ({ context, params: { id } }) =>
    preload(context, {
      pages: [ShowPage],
      atoms: [requestNoteAtom(id), requestNoteHistoryAtom(id)],
      childrenOf: { topic: "requestNotes", id },
    }),
  component: (): ReactNode => (
    <ShowPage {...show.useParams()} childLists={show.useRouteContext().childLists} />
  ),
})

const edit = createRoute({
  getParentRoute: () => rootRoute,
  path: "request-notes/$id/edit",
  params,
  loader: ({ context, params: { id } }) =>
    preload(context, { pages: [EditPage], atoms: [requestNoteAtom(id)] }),
  component: (): ReactNode => (
    <AllowedPage to="requests.edit">
      <EditPage {...edit.useParams()} />
    </AllowedPage>
  ),
})

export const requestNoteRoutes = [show, edit] as const
