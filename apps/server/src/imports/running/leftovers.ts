import { Array, Boolean, Option } from "effect"
import { headerFor } from "../checking/problems.ts"
import { textIn } from "../csv/spreadsheet-text.ts"
import type { Saved } from "../importer.ts"
import { cellFor, holdsNumber, oneLine } from "../reading/cells.ts"
import type { FileFormat } from "../reading/file-format.ts"
import type { Layout } from "../reading/layout.ts"
import { readersOf, type Row } from "../reading/row.ts"

interface Kept {
  readonly line: number
  readonly cells: ReadonlyArray<string>
}

interface Leftovers {
  readonly rejected: ReadonlyArray<Kept & { reason: string }>
  readonly skipped: ReadonlyArray<Kept & { recordId: string; title: string }>
}

/** The rows that weren't imported, with every column of their file, as their fields read them. */
export const leftoversOf = (format: FileFormat, layout: Layout, saved: Saved): Leftovers => {
  const readers = readersOf(format, layout)
  const textAt = (row: Row) => (cell: string, at: number) =>
    Option.match(
      Array.findFirst(readers, ({ source }) => source.positions.includes(at)),
      {
        onSome: ({ field, source, textIn: read }) =>
          Boolean.match(holdsNumber(cell) && source.positions.length === 1, {
            onTrue: () => read(row),
            onFalse: () => cellFor(field.kind, source, cell),
          }),
        onNone: () => oneLine(cell),
      },
    )
  const keep = (row: Row) => ({ line: row.line, cells: row.values.map(textAt(row)).map(textIn) })
  return {
    rejected: saved.rejected.map(({ row, problems }) => ({
      ...keep(row),
      reason: problems
        .map((problem) => `${headerFor(format, layout)(problem)}: ${problem.message}`)
        .join(" ")
        // A reason may quote a cell, and Postgres refuses NUL.
        .replaceAll("\0", ""),
    })),
    skipped: saved.skipped.map(({ row, match }) => ({
      ...keep(row),
      recordId: match.id,
      title: match.title,
    })),
  }
}
