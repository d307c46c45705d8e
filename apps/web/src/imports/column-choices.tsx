import type { ColumnReport, ColumnUse } from "@app/domain/imports/columns"
import { Option, String } from "effect"
import { type ReactNode, useId } from "react"
import { boxStyle } from "../ui/form/frame.tsx"
import { Show } from "../ui/show.tsx"
import { FieldOptions, type Fields } from "./field-options.tsx"
import { columnsFor } from "./map-column.ts"

interface Props {
  readonly fields: Fields
  readonly report: ColumnReport
  readonly onChoose: (choice: ColumnUse) => void
}

const toField = Option.liftPredicate(String.isNonEmpty)

const ColumnChoice = ({
  fields,
  report,
  column: { header, field },
  example,
  onChoose,
}: Props & { readonly column: ColumnUse; readonly example: string }) => {
  const id = useId()
  const joined = columnsFor(report, field).map((it) => it.header)
  return (
    <div className="min-w-0">
      <label htmlFor={id} className="block truncate font-medium" title={header}>
        {header}
      </label>
      <p id={`${id}-hint`} className="mb-1 truncate text-xs text-muted">
        <Show when={example !== ""} otherwise={<i>Empty</i>}>
          {example}
        </Show>
      </p>
      <select
        id={id}
        aria-describedby={`${id}-hint`}
        value={Option.getOrElse(field, () => "")}
        onChange={({ target }) => onChoose({ header, field: toField(target.value) })}
        className={`${boxStyle} has-[option[value='']:checked]:border-dashed has-[option[value='']:checked]:text-muted`}
      >
        <option value="">Leave out</option>
        <FieldOptions fields={fields} />
      </select>
      <Show when={Option.isSome(field) && joined.length > 1}>
        <p className="mt-1 text-xs text-muted">
          Part {joined.indexOf(header) + 1} of {joined.length}
        </p>
      </Show>
    </div>
  )
}

export const ColumnChoices = ({ fields, report, onChoose }: Props): ReactNode => {
  const all = report.columns.map((column, at) => ({ column, example: report.examples[at] ?? "" }))
  const empty = all.filter(({ example }) => example === "")
  const grid = (columns: typeof all) => (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(min(11rem,100%),1fr))] gap-4">
      {columns.map((it) => (
        <ColumnChoice
          key={it.column.header}
          {...it}
          fields={fields}
          report={report}
          onChoose={onChoose}
        />
      ))}
    </div>
  )
  return (
    <>
      {grid(all.filter(({ example }) => example !== ""))}
      <Show when={empty.length > 0}>
        <details>
          <summary className="cursor-pointer text-muted">Empty columns: {empty.length}</summary>
          <div className="mt-3">{grid(empty)}</div>
        </details>
      </Show>
    </>
  )
}
