import { Schema } from "effect"
import { deflateSync, inflateSync } from "node:zlib"
import { CsvRecord } from "../csv/records.ts"

export const rowsPerBatch = 1000

const Deflated = Schema.transform(Schema.Uint8ArrayFromSelf, Schema.String, {
  decode: (bytes) => inflateSync(bytes).toString(),
  encode: (text) => deflateSync(text, { level: 1 }),
})

/** Records, packed so that all those of the largest file take little memory while they wait. */
export const Batch = Schema.compose(Deflated, Schema.parseJson(Schema.Array(CsvRecord)))
export type Batch = typeof Batch.Encoded

export const pack = (records: ReadonlyArray<CsvRecord>): Batch =>
  Schema.encodeSync(Deflated)(JSON.stringify(records))

export const unpack: (batch: Batch) => ReadonlyArray<CsvRecord> = Schema.decodeSync(Batch)
