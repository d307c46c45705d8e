import {
  type ImportedAccount,
  type ImportPreview,
  previewLimits,
  type RowProblem,
} from "@app/domain/features/imports/import-preview"
import type { PersonDetails } from "@app/domain/features/persons/person"
import type { AccountStatus } from "@app/domain/features/service-accounts/account-status"
import { kindOf } from "@app/domain/features/service-accounts/service"
import { Array, Match, Option } from "effect"
import type { ReactNode } from "react"
import { personLabels } from "../persons/person-labels.ts"
import { serviceLabels } from "../service-accounts/service-account-labels.ts"
import { formatAddress, formatDate } from "../../ui/format.ts"
import { Show } from "../../ui/show.tsx"
import { type Column, Table } from "../../ui/table.tsx"
import { formatRows } from "./counts.ts"

const problemColumns: ReadonlyArray<Column<RowProblem>> = [
  { label: "Line", className: "w-22 align-top tabular-nums", cell: ({ line }) => line },
  {
    label: "Problem",
    className: "pl-0",
    cell: ({ column, message }) => (
      <p className="whitespace-normal">
        <span className="font-medium text-danger">{column}:</span> {message}
      </p>
    ),
  },
]

const statusNote = Match.typeTags<AccountStatus>()({
  Active: () => "",
  Suspended: ({ since }) => `, suspended since ${formatDate(since)}`,
  Closed: ({ closedOn }) => ` to ${formatDate(closedOn)}`,
})

const personColumns: ReadonlyArray<Column<PersonDetails>> = [
  {
    label: personLabels.name,
    cell: ({ name, email, phone }) => (
      <>
        <p className="truncate font-medium">{name}</p>
        <p className="truncate text-xs text-muted">{Array.getSomes([email, phone]).join(" · ")}</p>
      </>
    ),
  },
  {
    label: personLabels.dateOfBirth,
    className: "w-32 pl-0 text-muted lg:w-44",
    cell: ({ dateOfBirth }) => formatDate(dateOfBirth),
  },
  {
    label: personLabels.address,
    className: "text-muted max-md:hidden",
    cell: ({ address }) => formatAddress(address).replaceAll("\n", ", "),
  },
]

const accountColumn: Column<{ readonly account: Option.Option<ImportedAccount> }> = {
  label: "Account",
  className: "pl-0",
  cell: ({ account }) =>
    Option.match(account, {
      onNone: () => null,
      onSome: ({ details, status }) => (
        <>
          <p className="truncate">
            {serviceLabels[kindOf(details.service)]} {details.meterNumber}
          </p>
          <p className="text-xs whitespace-normal text-muted">
            {details.supplyAddress.line1}, from {formatDate(details.openedOn)}
            {statusNote(status)}
          </p>
        </>
      ),
    }),
}

const numbered = <Row,>(rows: ReadonlyArray<Row>) =>
  rows.map((row, index) => ({ ...row, id: String(index) }))

interface Props {
  readonly preview: ImportPreview
}

export const ProblemTable = ({ preview: { total, valid, problems } }: Props): ReactNode => (
  <Show when={problems.length > 0}>
    <h3 className="mt-2 font-semibold">{formatRows(total - valid)} will be rejected</h3>
    <Table label="Problems" columns={problemColumns} rows={numbered(problems)} />
    <Show when={problems.length === previewLimits.problems}>
      <p className="text-muted">
        These are the first {problems.length} problems. After the import you can download them all.
      </p>
    </Show>
  </Show>
)

export const ValidRowTable = ({ preview: { valid, rows, accounts } }: Props): ReactNode => (
  <Show when={rows.length > 0}>
    <h3 className="mt-2 font-semibold">How the rows were read</h3>
    <Table
      label="Valid rows"
      columns={Array.match(Array.getSomes(accounts), {
        onEmpty: () => personColumns,
        onNonEmpty: () => [...personColumns, accountColumn],
      })}
      rows={numbered(Array.zipWith(rows, accounts, (person, account) => ({ ...person, account })))}
    />
    <Show when={valid > rows.length}>
      <p className="text-muted">These are the first {formatRows(rows.length)}.</p>
    </Show>
  </Show>
)
