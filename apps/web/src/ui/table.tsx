import type { Sort } from "@app/domain/search/listing"
import { createLink } from "@tanstack/react-router"
import { Boolean, Option } from "effect"
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react"
import type { ComponentProps, ReactNode } from "react"
import "./table.css"
import { Show } from "./show.tsx"

export interface Column<Row, Field extends string = never> {
  readonly label: string
  /** The field that a click on the header sorts by. */
  readonly sort?: Field
  /** For instance a width. */
  readonly className?: string
  readonly cell: (row: Row) => ReactNode
}

/** What a list adds to its table. */
export interface TableControls<Row, Field extends string> {
  readonly sorting?: { readonly sort: Sort; readonly onSort: (sort: Sort<Field>) => void }
  readonly checkboxes?:
    { readonly all: ReactNode; readonly of: (row: Row) => ReactNode } | undefined
}

interface TableProps<Row, Field extends string> extends TableControls<Row, Field> {
  readonly label: string
  readonly columns: ReadonlyArray<Column<Row, Field>>
  readonly rows: ReadonlyArray<Row>
}

const orders = {
  asc: { aria: "ascending", Icon: ArrowUp, next: "desc" },
  desc: { aria: "descending", Icon: ArrowDown, next: "asc" },
  none: { aria: "none", Icon: ChevronsUpDown, next: "asc" },
} as const

interface HeaderProps<Field extends string> extends Pick<TableControls<never, Field>, "sorting"> {
  readonly column: Column<never, Field>
}

const Header = <Field extends string>({ column, ...props }: HeaderProps<Field>) => {
  const { label, className = "" } = column
  const cell = { scope: "col", className: `px-4 py-2.5 font-medium ${className}` }
  return Option.all([Option.fromNullable(column.sort), Option.fromNullable(props.sorting)]).pipe(
    Option.match({
      onNone: () => <th {...cell}>{label}</th>,
      onSome: ([field, { sort, onSort }]) => {
        const { aria, Icon, next } = Boolean.match(sort.field === field, {
          onTrue: () => orders[sort.direction],
          onFalse: () => orders.none,
        })
        return (
          <th {...cell} aria-sort={aria}>
            <button
              type="button"
              className="-my-1 flex items-center gap-1 py-1 text-left hover:text-ink"
              onClick={() => onSort({ field, direction: next })}
            >
              {label}
              <Icon className="size-3.5" />
            </button>
          </th>
        )
      },
    }),
  )
}

/** Where there is little room, `table.css` puts a row's other values under its first. */
export const Table = <Row extends { readonly id: string }, Field extends string = never>({
  label,
  columns,
  rows,
  checkboxes,
  ...sortable
}: TableProps<Row, Field>): ReactNode => {
  const isSelectable = checkboxes !== undefined
  return (
    <div className="card @container overflow-hidden">
      <table aria-label={label} className="stacking w-full table-fixed text-left">
        <thead className="text-xs text-muted">
          <tr>
            <Show when={isSelectable}>
              <th scope="col" className="checkbox-cell">
                {checkboxes?.all}
              </th>
            </Show>
            {columns.map((column) => (
              <Header key={column.label} column={column} {...sortable} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr
              key={row.id}
              className="relative border-t hover:bg-raised/60 has-checked:bg-accent-soft/50"
            >
              <Show when={isSelectable}>
                <td className="checkbox-cell">{checkboxes?.of(row)}</td>
              </Show>
              {columns.map(({ label, className = "", cell }) => (
                <td key={label} data-label={label} className={`truncate px-4 py-2.5 ${className}`}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}

/** A link that makes its whole row clickable. */
export const RowLink = createLink((props: ComponentProps<"a">) => (
  <a
    {...props}
    data-result
    className="block scroll-my-16 truncate font-medium outline-none after:absolute after:inset-0 after:rounded-xl after:-outline-offset-2 after:outline-accent focus-visible:after:outline-2"
  />
))
