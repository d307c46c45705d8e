import type { Request } from "@app/domain/features/requests/request"
import type { requestListing } from "@app/domain/features/requests/request-listing"
import type { ReactNode } from "react"
import { type Column, RowLink, Table, type TableControls } from "../../ui/table.tsx"
import { requestLabels as labels } from "./request-labels.ts"
import { requestStateView } from "./request-state.tsx"
import { requestView } from "./request-view.tsx"

type SortField = (typeof requestListing.sorts)[number]

const { formats } = requestView

const columns: ReadonlyArray<Column<Request, SortField>> = [
  {
    label: labels.subject,
    sort: "subject",
    className: "w-1/4",
    cell: ({ id, details }) => (
      <RowLink to="/requests/$id" params={{ id }}>
        {formats.subject(details.subject)}
      </RowLink>
    ),
  },
  {
    label: labels.status,
    sort: "status",
    cell: (record) => requestStateView.formats.status(record.status),
  },
  { label: labels.personId, cell: ({ details }) => formats.personId(details.personId) },
  { label: labels.assigneeId, cell: ({ details }) => formats.assigneeId(details.assigneeId) },
  { label: labels.dueOn, sort: "dueOn", cell: ({ details }) => formats.dueOn(details.dueOn) },
  { label: labels.confidential, cell: ({ details }) => formats.confidential(details.confidential) },
]

interface RequestTableProps extends TableControls<Request, SortField> {
  readonly rows: ReadonlyArray<Request>
  readonly label?: string
  /** A parent's page leaves out the column that names it. */
  readonly without?: keyof typeof labels
}

export const RequestTable = ({
  label = "Requests",
  without,
  ...props
}: RequestTableProps): ReactNode => (
  <Table
    label={label}
    columns={columns.filter((column) => without === undefined || column.label !== labels[without])}
    {...props}
  />
)
