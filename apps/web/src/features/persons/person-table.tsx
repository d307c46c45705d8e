import type { personListing, PersonSummary } from "@app/domain/features/persons/person-list"
import { Option } from "effect"
import type { ReactNode } from "react"
import { ServiceBadge } from "../service-accounts/service-badge.tsx"
import { Avatar } from "../../ui/avatar.tsx"
import { formatDate } from "../../ui/format.ts"
import { type Column, RowLink, Table, type TableControls } from "../../ui/table.tsx"

type SortField = (typeof personListing.sorts)[number]

const columns: ReadonlyArray<Column<PersonSummary, SortField>> = [
  {
    label: "Name",
    sort: "name",
    cell: ({ id, name, email }) => (
      <div className="flex min-h-9 items-center gap-3">
        <Avatar name={name} />
        <div className="min-w-0">
          <RowLink to="/persons/$personId" params={{ personId: id }}>
            {name}
          </RowLink>
          <p className="truncate text-xs text-muted">{Option.getOrNull(email)}</p>
        </div>
      </div>
    ),
  },
  {
    label: "Born",
    className: "w-36 text-muted lg:w-44",
    sort: "dateOfBirth",
    cell: ({ dateOfBirth }) => formatDate(dateOfBirth),
  },
  { label: "City", sort: "city", className: "w-32 text-muted lg:w-48", cell: ({ city }) => city },
  {
    label: "Services",
    className: "w-26 pl-0 lg:w-72",
    cell: ({ services }) => (
      <div className="flex gap-1 lg:gap-1.5">
        {services.map((kind) => (
          <ServiceBadge key={kind} kind={kind} />
        ))}
      </div>
    ),
  },
]

interface PersonTableProps extends TableControls<PersonSummary, SortField> {
  readonly rows: ReadonlyArray<PersonSummary>
}

export const PersonTable = (props: PersonTableProps): ReactNode => (
  <Table label="Persons" columns={columns} {...props} />
)
