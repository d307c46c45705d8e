import { Array } from "effect"
import type { ReactNode } from "react"
import type { Fact } from "../ui/facts.tsx"
import { none } from "../ui/values.tsx"

/** The format of a record's rows, from the view of one. */
export const showRows =
  <Row,>(label: string, view: { readonly facts: (row: Row) => ReadonlyArray<Fact> }) =>
  (rows: ReadonlyArray<Row>): ReactNode =>
    Array.match(
      rows.map((row) => view.facts(row)),
      {
        onEmpty: () => none,
        onNonEmpty: (lines) => (
          <div data-wide tabIndex={0} className="overflow-x-auto">
            <table aria-label={label} className="w-full text-left">
              <thead className="text-xs text-muted">
                <tr>
                  {lines[0].map((cell) => (
                    <th key={cell.label} scope="col" className="py-1 pr-3 font-medium">
                      {cell.label}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {lines.map((cells, index) => (
                  <tr key={index} className="border-t">
                    {cells.map((cell) => (
                      <td key={cell.label} className="py-1.5 pr-3 align-top tabular-nums">
                        {cell.value}
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        ),
      },
    )
