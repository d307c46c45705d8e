import { Schema } from "effect"
import { deflateSync, inflateSync } from "node:zlib"
import { Row } from "./row.ts"

export const rowsPerBatch = 1000

const Deflated = Schema.transform(Schema.Uint8ArrayFromSelf, Schema.String, {
  decode: (bytes) => inflateSync(bytes).toString(),
  encode: (text) => deflateSync(text, { level: 1 }),
})

/** Rows, packed so that all those of the largest file take little memory while they wait. */
export const Batch = Schema.compose(Deflated, Schema.parseJson(Schema.Array(Row)))
export type Batch = typeof Batch.Encoded

export const pack: (rows: ReadonlyArray<Row>) => Batch = Schema.encodeSync(Batch)

export const unpack: (batch: Batch) => ReadonlyArray<Row> = Schema.decodeSync(Batch)
