import type { RequestNote, RequestNoteId } from "@app/domain/features/request-notes/request-note"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Link } from "@tanstack/react-router"
import { Pencil } from "lucide-react"
import type { ReactNode } from "react"
import { lastAnswer } from "../../api/answers.ts"
import { Allowed, NotAllowedPage } from "../../auth/allowed.tsx"
import { History } from "../../history/history.tsx"
import { ReadFailure } from "../../reading/read-failure.tsx"
import { ChildLists } from "../../records/child-lists.tsx"
import type { ChildList } from "../../shell/child-list.ts"
import { BrokenPage, NotFoundPage } from "../../shell/error-pages.tsx"
import { BackLink } from "../../ui/back-link.tsx"
import { Facts } from "../../ui/facts.tsx"
import { Loading } from "../../ui/loading.tsx"
import { Page } from "../../ui/page.tsx"
import { DeleteRequestNoteButton } from "./delete-request-note-button.tsx"
import { requestNoteAtom, requestNoteHistoryAtom } from "./request-note-atoms.ts"
import { requestNoteTitle } from "./request-note-labels.ts"
import { requestNoteView } from "./request-note-view.tsx"

interface RequestNotePageProps {
  readonly id: RequestNoteId
  readonly childLists: ReadonlyArray<ChildList>
}

export default function RequestNotePage({ id, childLists }: RequestNotePageProps): ReactNode {
  const atom = requestNoteAtom(id)
  return Result.builder(lastAnswer(useAtomValue(atom)))
    .onInitial(() => <Loading />)
    .onErrorTag("RequestNoteNotFoundError", () => <NotFoundPage />)
    .onErrorTag("PermissionDeniedError", () => <NotAllowedPage />)
    .onError(() => <ReadFailure atom={atom} />)
    .onDefect(() => <BrokenPage />)
    .onSuccess((requestNote) => (
      <>
        <ReadFailure atom={atom} />
        <RequestNoteOverview requestNote={requestNote} childLists={childLists} />
      </>
    ))
    .render()
}

interface RequestNoteOverviewProps extends Pick<RequestNotePageProps, "childLists"> {
  readonly requestNote: RequestNote
}

const RequestNoteOverview = ({ requestNote, childLists }: RequestNoteOverviewProps) => (
  <Page
    title={requestNoteTitle(requestNote)}
    back={
      <BackLink to="/requests/$id" params={{ id: requestNote.details.requestId }}>
        Request
      </BackLink>
    }
    actions={
      <>
        <Allowed to="requests.delete">
          <DeleteRequestNoteButton requestNote={requestNote} />
        </Allowed>
        <Allowed to="requests.edit">
          <Link to="/request-notes/$id/edit" params={{ id: requestNote.id }} className="button">
            <Pencil />
            Edit note
          </Link>
        </Allowed>
      </>
    }
  >
    <div className="grid items-start gap-x-10 gap-y-6 lg:grid-cols-[3fr_2fr]">
      <div className="flex min-w-0 flex-col gap-6">
        <div className="card p-4 has-[dl:empty]:hidden sm:p-5">
          <Facts facts={requestNoteView.facts(requestNote.details)} />
        </div>
        <ChildLists lists={childLists} topic="requestNotes" id={requestNote.id} />
      </div>
      <History atom={requestNoteHistoryAtom(requestNote.id)} views={[requestNoteView]} />
    </div>
  </Page>
)
