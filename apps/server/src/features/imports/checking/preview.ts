import { previewLimits, type ImportPreview } from "@app/domain/features/imports/import-preview"
import { Array, Effect, Option } from "effect"
import { unpack } from "../reading/batch.ts"
import { reportOn } from "../reading/layout.ts"
import type { Upload } from "../reading/read-file.ts"
import { checkRows, type CheckedRows, type ValidRow } from "./check-rows.ts"
import { bare, plan, type Stored } from "./plan.ts"
import { splitHolders, warningsIn } from "./warnings.ts"

const nothingStored = ({ row }: ValidRow): Stored => ({
  person: Option.none(),
  meterKey: bare(row.cells.meter_number),
  accountsOfMeter: [],
})

const byLine = <A extends { readonly row: { readonly line: number } }>(...rows: Array<A>) =>
  rows.toSorted((a, b) => a.row.line - b.row.line)

const add = (upload: Upload, preview: ImportPreview, checked: CheckedRows): ImportPreview => {
  const planned = plan(checked.valid.map((row) => [row, nothingStored(row)]))
  const valid = byLine(...planned.imported, ...planned.skipped)
  const rejected = byLine(...checked.rejected, ...planned.rejected)
  const shown = valid.slice(0, previewLimits.rows - preview.rows.length)
  const problems = rejected.flatMap(({ row: { line }, problems }) =>
    problems.map((problem) => ({ line, ...problem })),
  )
  const inPlace = rejected.filter(({ problems }) => problems.every((it) => it.column !== "row"))
  const rows = byLine<Pick<ValidRow, "row">>(...valid, ...inPlace).map(({ row }) => row)
  return {
    ...preview,
    valid: preview.valid + valid.length,
    rows: [...preview.rows, ...shown.map(({ person }) => person)],
    accounts: [...preview.accounts, ...shown.map(({ account }) => account)],
    problems: [...preview.problems, ...problems].slice(0, previewLimits.problems),
    warnings: Array.dedupeWith(
      [...preview.warnings, ...warningsIn(rows, upload), ...splitHolders(valid)],
      (a, b) => a.column === b.column && a.message === b.message,
    ).slice(0, previewLimits.problems),
  }
}

/** It reads no stored record, and compares a row only with the others of its batch. */
export const previewOf = (upload: Upload): Effect.Effect<ImportPreview> => {
  const report = reportOn(upload.layout, upload.examples)
  const empty: ImportPreview = {
    ...{ total: upload.total, valid: 0, rows: [], accounts: [], problems: [], warnings: [] },
    ...report,
    ignoredColumns: report.columns
      .filter(({ field }) => Option.isNone(field))
      .map((it) => it.header),
  }
  return Effect.reduce(upload.batches, empty, (preview, batch) =>
    Effect.map(checkRows(unpack(batch), upload), (checked) => add(upload, preview, checked)),
  )
}
