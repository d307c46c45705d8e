import type { FileField } from "@app/domain/imports/columns"
import { type FilePreview, previewLimits, type RowProblem } from "@app/domain/imports/preview"
import { Boolean } from "effect"
import type { ReactNode } from "react"
import { formatDate } from "../ui/format.ts"
import { Show } from "../ui/show.tsx"
import { type Column, Table } from "../ui/table.tsx"
import { formatRows } from "./counts.ts"
import type { Fields } from "./field-options.tsx"

const problemColumns: ReadonlyArray<Column<RowProblem>> = [
  { label: "Line", className: "w-24 align-top tabular-nums", cell: ({ line }) => line },
  {
    label: "Problem",
    className: "pl-0",
    cell: ({ header, message }) => (
      <p className="whitespace-normal">
        <span className="font-medium text-danger">{header}:</span> {message}
      </p>
    ),
  },
]

interface Props {
  readonly preview: FilePreview
}

export const ProblemTable = ({ preview: { total, valid, problems } }: Props): ReactNode => (
  <Show when={problems.length > 0}>
    <h3 className="mt-2 font-semibold">{formatRows(total - valid)} will be rejected</h3>
    <Table
      label="Problems"
      columns={problemColumns}
      rows={problems.map((problem, at) => ({ ...problem, id: String(at) }))}
    />
    <Show when={problems.length === previewLimits.problems}>
      <p className="text-muted">
        These are the first {problems.length} problems. After the import you can download them all.
      </p>
    </Show>
  </Show>
)

// A month in words shows whether the day and the month were read the right way round.
const show = ({ kind }: FileField, text = "") =>
  Boolean.match(kind === "date", { onTrue: () => formatDate(text), onFalse: () => text })

/** It has a column for each field, so unlike other tables it scrolls sideways. */
export const ValidRowTable = ({
  preview: { valid, cells },
  fields,
}: Props & { readonly fields: Fields }): ReactNode => {
  const filled = fields.filter(({ name }) => cells.some((row) => (row[name] ?? "") !== ""))
  return (
    <Show when={cells.length > 0}>
      <h3 className="mt-2 font-semibold">How the rows were read</h3>
      <div
        role="region"
        aria-label="How the rows were read"
        tabIndex={0}
        className="card overflow-x-auto"
      >
        <table aria-label="Valid rows" className="w-full text-left whitespace-nowrap">
          <thead className="text-xs text-muted">
            <tr>
              {filled.map(({ name, label }) => (
                <th key={name} scope="col" className="px-4 py-2.5 font-medium">
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {cells.map((row, at) => (
              <tr key={at} className="border-t">
                {filled.map((field) => (
                  <td key={field.name} className="max-w-xs truncate px-4 py-2.5">
                    {show(field, row[field.name])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Show when={valid > cells.length}>
        <p className="text-muted">These are the first {formatRows(cells.length)}.</p>
      </Show>
    </Show>
  )
}
