import { type Request, requestMoves, RequestStatus } from "@app/domain/features/requests/request"
import { RequestVersionConflictError } from "@app/domain/features/requests/request-errors"
import { Schema } from "effect"
import type { ReactNode } from "react"
import { viewOf } from "../../reading/view.ts"
import { ActionButtons } from "../../records/action-buttons.tsx"
import type { Action } from "../../records/selection/action.ts"
import { moveRequest } from "./request-atoms.ts"
import { requestStateLabels as labels, requestLabels } from "./request-labels.ts"

const colours: Record<RequestStatus, string> = {
  Open: "bg-accent-soft text-accent",
  InProgress: "bg-warning-soft text-warning",
  Done: "bg-raised text-muted",
}

export const requestStateView = viewOf(Schema.Struct({ status: RequestStatus }), requestLabels, {
  status: (state) => <span className={`badge ${colours[state]}`}>{labels[state]}</span>,
})

export const moveTo = (to: RequestStatus): Action<Request> => ({
  label: `Move to ${labels[to]}`,
  done: `moved to ${labels[to]}`,
  consequence: "Any that can't move there will stay as they are.",
  permission: "requests.edit",
  look: "primary",
  run: ({ id, version }) => moveRequest({ id, version, to }),
  showsItLanded: (error) =>
    Schema.is(RequestVersionConflictError)(error) && error.current.status === to,
})

export const RequestStateBar = ({ record }: { readonly record: Request }): ReactNode => (
  <ActionButtons record={record} noun="Request" actions={requestMoves[record.status].map(moveTo)}>
    {requestStateView.formats.status(record.status)}
  </ActionButtons>
)
