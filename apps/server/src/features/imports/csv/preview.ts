import { previewLimits, type ImportPreview } from "@app/domain/features/imports/import-preview"
import { Effect } from "effect"
import { unpack } from "./batch.ts"
import { checkRows, type CheckedRows } from "./check-rows.ts"
import type { Upload } from "./read-file.ts"

const add = (preview: ImportPreview, { valid, rejected }: CheckedRows): ImportPreview => ({
  ...preview,
  valid: preview.valid + valid.length,
  rows: [...preview.rows, ...valid].slice(0, previewLimits.rows),
  problems: [...preview.problems, ...rejected.flatMap((row) => row.problems)].slice(
    0,
    previewLimits.problems,
  ),
})

export const previewOf = (upload: Upload): Effect.Effect<ImportPreview> => {
  const { total, batches, dateOrder, ignoredColumns } = upload
  const empty: ImportPreview = { total, valid: 0, rows: [], problems: [], ignoredColumns }
  return Effect.reduce(batches, empty, (preview, batch) =>
    Effect.map(checkRows(unpack(batch), dateOrder), (checked) => add(preview, checked)),
  )
}
