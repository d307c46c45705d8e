import { ParseResult, Schema } from "effect"
import { Cells, columns } from "./csv/columns.ts"
import { recordOf } from "./csv/records.ts"
import { defuse } from "./csv/spreadsheet-text.ts"
import { Batch, Deflated } from "./reading/batch.ts"
import { Layout } from "./reading/layout.ts"

const BatchWithLayout = Schema.Struct({ layout: Schema.parseJson(Layout), rows: Batch })

const NamedRow = Schema.Struct({ line: Schema.Int, cells: Cells, surplus: Schema.String })

const ourLayout: Layout = {
  headers: columns,
  widths: [columns.length],
  sources: columns.map((field, position) => ({ field, positions: [position], fixed: "" })),
}

/** Release 1 named a row's cells before it stored them. It may have left such batches unfinished. */
const BatchOfNamedRows = Schema.transformOrFail(
  Schema.Struct({
    layout: Schema.Null,
    rows: Schema.compose(Deflated, Schema.parseJson(Schema.Array(NamedRow))),
  }),
  Schema.typeSchema(BatchWithLayout),
  {
    decode: ({ rows }) =>
      ParseResult.succeed({
        layout: ourLayout,
        rows: rows.map(({ line, cells, surplus }) => ({
          ...recordOf(line, [...columns.map((column) => cells[column]), surplus].map(defuse)),
          width: columns.length,
        })),
      }),
    encode: (batch, _, ast) =>
      ParseResult.fail(new ParseResult.Forbidden(ast, batch, "This form is only read.")),
  },
)

export const StoredBatch = Schema.Union(BatchWithLayout, BatchOfNamedRows)
export type StoredBatch = typeof StoredBatch.Type
