import { createLink } from "@tanstack/react-router"
import type { ComponentProps, ReactNode } from "react"

export interface Column<Row> {
  readonly label: string
  /** For instance a width, or the screens on which the column is left out. */
  readonly className?: string
  readonly cell: (row: Row) => ReactNode
}

interface TableProps<Row> {
  readonly label: string
  readonly columns: ReadonlyArray<Column<Row>>
  readonly rows: ReadonlyArray<Row>
}

export const Table = <Row extends { readonly id: string }>({
  label,
  columns,
  rows,
}: TableProps<Row>): ReactNode => (
  <div className="card overflow-hidden">
    <table aria-label={label} className="w-full table-fixed text-left">
      <thead className="text-xs text-muted">
        <tr>
          {columns.map(({ label, className = "" }) => (
            <th key={label} scope="col" className={`px-4 py-2.5 font-medium ${className}`}>
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id} className="relative border-t hover:bg-raised/60">
            {columns.map(({ label, className = "", cell }) => (
              <td key={label} className={`truncate px-4 py-2.5 ${className}`}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  </div>
)

/** A link that makes its whole row clickable. */
export const RowLink = createLink((props: ComponentProps<"a">) => (
  <a
    {...props}
    data-result
    className="block scroll-my-16 truncate font-medium outline-none after:absolute after:inset-0 after:rounded-xl after:-outline-offset-2 after:outline-accent focus-visible:after:outline-2"
  />
))
