import { ReadingOptions } from "@app/domain/features/imports/reading-url-params"
import { PersonDetails } from "@app/domain/features/persons/person"
import { Effect, Schema } from "effect"
import { previewOf } from "../checking/preview.ts"
import { toCells } from "../csv/columns.ts"
import { readFile } from "../reading/read-file.ts"

export const optionsOf: (given?: typeof ReadingOptions.Encoded) => ReadingOptions = (given = {}) =>
  Schema.decodeSync(ReadingOptions)(given)

export const previewFile = Effect.fnUntraced(function* (
  file: Buffer | string,
  options?: typeof ReadingOptions.Encoded,
) {
  return yield* previewOf(yield* readFile(Buffer.from(file), optionsOf(options)))
})

/** The first valid row, as an export would write it. */
export const firstCells = Effect.fnUntraced(function* (...given: Parameters<typeof previewFile>) {
  const { rows } = yield* previewFile(...given)
  return rows.map((row) => toCells(Schema.encodeSync(PersonDetails)(row)))[0]
})
