// Kept for code that an earlier release scaffolded.
import { Boolean, Option, String } from "effect"
import type { ReactNode } from "react"
import { type Column, RowLink, Table } from "../ui/table.tsx"
import { type AnyRecord, pathOf } from "./record-kind.ts"
import { type RecordView, valueOf } from "./record-view.ts"

interface RecordTableProps<A extends AnyRecord> {
  readonly view: RecordView<A>
  readonly records: ReadonlyArray<A>
}

/** @deprecated Use `Table` with typed columns. */
export const RecordTable = <A extends AnyRecord>({
  view,
  records,
}: RecordTableProps<A>): ReactNode => {
  const { kind, labels } = view
  const [first = "createdAt"] = view.columns
  const show = (field: string) => (record: A) => Option.getOrNull(valueOf(view, record, field))
  const link = (record: A) => (
    <RowLink to={pathOf(kind, record.id)}>{show(first)(record) ?? kind.titleOf(record)}</RowLink>
  )
  const columns = view.columns.map((field): Column<A> => ({
    label: labels[field] ?? field,
    cell: Boolean.match(field === first, { onTrue: () => link, onFalse: () => show(field) }),
  }))
  return <Table label={String.capitalize(kind.plural)} columns={columns} rows={records} />
}
