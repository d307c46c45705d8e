import type { Request, RequestId } from "@app/domain/features/requests/request"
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
import { DeleteRequestButton } from "./delete-request-button.tsx"
import { requestAtom, requestHistoryAtom } from "./request-atoms.ts"
import { requestTitle } from "./request-labels.ts"
import { RequestStateBar, requestStateView } from "./request-state.tsx"
import { requestView } from "./request-view.tsx"

interface RequestPageProps {
  readonly id: RequestId
  readonly childLists: ReadonlyArray<ChildList>
}

export default function RequestPage({ id, childLists }: RequestPageProps): ReactNode {
  const atom = requestAtom(id)
  return Result.builder(lastAnswer(useAtomValue(atom)))
    .onInitial(() => <Loading />)
    .onErrorTag("RequestNotFoundError", () => <NotFoundPage />)
    .onErrorTag("PermissionDeniedError", () => <NotAllowedPage />)
    .onError(() => <ReadFailure atom={atom} />)
    .onDefect(() => <BrokenPage />)
    .onSuccess((request) => (
      <>
        <ReadFailure atom={atom} />
        <RequestOverview request={request} childLists={childLists} />
      </>
    ))
    .render()
}

interface RequestOverviewProps extends Pick<RequestPageProps, "childLists"> {
  readonly request: Request
}

const RequestOverview = ({ request, childLists }: RequestOverviewProps) => (
  <Page
    title={requestTitle(request)}
    back={<BackLink to="/requests">Requests</BackLink>}
    actions={
      <>
        <Allowed to="requests.delete">
          <DeleteRequestButton request={request} />
        </Allowed>
        <Allowed to="requests.edit">
          <Link to="/requests/$id/edit" params={{ id: request.id }} className="button">
            <Pencil />
            Edit request
          </Link>
        </Allowed>
      </>
    }
  >
    <div className="grid items-start gap-x-10 gap-y-6 lg:grid-cols-[3fr_2fr]">
      <div className="flex min-w-0 flex-col gap-6">
        <RequestStateBar record={request} />
        <div className="card p-4 has-[dl:empty]:hidden sm:p-5">
          <Facts facts={requestView.facts(request.details, "subject")} />
        </div>
        <ChildLists lists={childLists} topic="requests" id={request.id} />
      </div>
      <History atom={requestHistoryAtom(request.id)} views={[requestView, requestStateView]} />
    </div>
  </Page>
)
