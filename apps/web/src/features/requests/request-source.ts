import type { RequestId } from "@app/domain/features/requests/request"
import { Atom } from "@effect-atom/atom-react"
import { showName } from "../../records/record-name.tsx"
import { searchOf } from "../../records/search-of.ts"
import { staffSource } from "../../staff/staff-source.ts"
import type { Source } from "../../ui/form/use-search.ts"
import { formatDate } from "../../ui/format.ts"
import { orNone, summaryOf } from "../../ui/values.tsx"
import { personSource } from "../persons/person-source.ts"
import { requestAtom, requestList } from "./request-atoms.ts"
import { requestLabels as labels, requestTitle } from "./request-labels.ts"

/** How other features pick a request, and name one. @public */
export const requestSource: Source<RequestId> = {
  ...searchOf(requestList, (request) => ({
    id: request.id,
    name: requestTitle(request),
    detail: summaryOf([
      { label: labels.personId, value: showName(personSource)(request.details.personId) },
      {
        label: labels.assigneeId,
        value: orNone(showName(staffSource))(request.details.assigneeId),
      },
      { label: labels.dueOn, value: orNone(formatDate)(request.details.dueOn) },
    ]),
  })),
  nameOf: Atom.family((id: RequestId) => Atom.mapResult(requestAtom(id), requestTitle)),
}
