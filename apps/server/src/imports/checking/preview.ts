import type { DatabaseError } from "@app/domain/calls/fault-errors"
import { importLimits } from "@app/domain/imports/import"
import { previewLimits, type FilePreview } from "@app/domain/imports/preview"
import { Array, Effect, Option, Record } from "effect"
import type { Actor } from "../../auth/actor.ts"
import type { Importer, Previewed, Problem } from "../importer.ts"
import { unpack } from "../reading/batch.ts"
import { reportOn, type Layout } from "../reading/layout.ts"
import type { Upload } from "../reading/read-file.ts"
import type { Row } from "../reading/row.ts"
import { checkRows } from "./check-rows.ts"
import { headerFor } from "./problems.ts"

/** Something that deserves a look, and how to tell it in a row. */
export interface Watch<R> extends Problem {
  readonly is: (row: R) => boolean
}

/** Of each kind, the first among these rows. @public */
export const warningsIn = <R extends Row>(
  rows: ReadonlyArray<R>,
  watches: ReadonlyArray<Watch<R>>,
): Previewed["warnings"] =>
  Array.filterMap(watches, ({ is, ...problem }) =>
    Option.map(Array.findFirst(rows, is), ({ line }) => ({ line, ...problem })),
  )

const watchesFor = ({ widths }: Layout, rows: ReadonlyArray<Row>): Array<Watch<Row>> => {
  const isWhole = ({ width }: Row) => widths.includes(width)
  const mostAreWhole = rows.filter(isWhole).length >= rows.length / 2
  return [
    {
      column: "row",
      message: "It has more or fewer cells than the others. Check that none has shifted.",
      is: (row) => mostAreWhole && !isWhole(row),
    },
    {
      column: "row",
      message: `It has a value past column ${String(importLimits.columns)}, which is left out.`,
      is: ({ hasFarCell }) => hasFarCell === true,
    },
  ]
}

const byLine = <A extends { readonly row: Row }>(rows: ReadonlyArray<A>) =>
  rows.toSorted((a, b) => a.row.line - b.row.line)

interface SoFar extends Pick<Previewed, "warnings"> {
  readonly valid: number
  readonly shown: Previewed["valid"]
  readonly problems: Previewed["warnings"]
}

const add = (layout: Layout, soFar: SoFar, { valid, rejected, warnings }: Previewed): SoFar => {
  const problems = byLine(rejected).flatMap(({ row: { line }, problems }) =>
    problems.map((problem) => ({ line, ...problem })),
  )
  const inPlace = rejected.filter(({ problems }) => problems.every((it) => it.column !== "row"))
  const rows = byLine<{ row: Row }>([...valid, ...inPlace]).map(({ row }) => row)
  return {
    valid: soFar.valid + valid.length,
    shown: [...soFar.shown, ...byLine(valid)].slice(0, previewLimits.rows),
    problems: [...soFar.problems, ...problems].slice(0, previewLimits.problems),
    warnings: Array.dedupeWith(
      [...soFar.warnings, ...warnings, ...warningsIn(rows, watchesFor(layout, rows))],
      (a, b) => a.column === b.column && a.message === b.message,
    ).slice(0, previewLimits.problems),
  }
}

const nothingYet: SoFar = { valid: 0, shown: [], problems: [], warnings: [] }

/** It writes nothing, and compares a row only with the others of its batch. */
export const previewOf = Effect.fnUntraced(function* (
  importer: Importer,
  actor: Actor,
  upload: Upload,
): Effect.fn.Return<FilePreview, DatabaseError> {
  const { layout, total } = upload
  const found = yield* Effect.reduce(upload.batches, nothingYet, (soFar, batch) =>
    checkRows(importer, layout, unpack(batch)).pipe(
      Effect.flatMap((checked) => checked.preview(actor, upload)),
      Effect.map((previewed) => add(layout, soFar, previewed)),
    ),
  )
  const shown = found.shown.map(({ show }) => show())
  const withHeader = <P extends Problem>(it: P) => ({
    ...it,
    header: headerFor(importer, layout)(it),
  })
  const report = reportOn(layout, upload.examples)
  return {
    ...Record.fromIterableWith(importer.lists ?? [], (list) => [list, shown.map((it) => it[list])]),
    ...report,
    total,
    valid: found.valid,
    rows: shown.map(({ rows }) => rows),
    cells: found.shown.map(({ row }) => row.cells),
    problems: found.problems.map(withHeader),
    warnings: found.warnings.map(withHeader),
    ignoredColumns: report.columns.filter((it) => Option.isNone(it.field)).map((it) => it.header),
  }
})
