import { ImportPreview } from "@app/domain/features/imports/import-preview"
import { PersonDetails } from "@app/domain/features/persons/person"
import { FileOptions } from "@app/domain/imports/file-url-params"
import { FilePreview } from "@app/domain/imports/preview"
import { Effect, Schema } from "effect"
import { system } from "../../../auth/actor.ts"
import { previewOf } from "../../../imports/checking/preview.ts"
import { readFile } from "../../../imports/reading/read-file.ts"
import { toCells } from "../person-columns.ts"
import { importerSaving } from "../person-importer.ts"

const format = importerSaving(() => Effect.dieMessage("A preview saves nothing"))

export const readPersons = Effect.fnUntraced(function* (
  file: Buffer | string,
  given?: typeof FileOptions.Encoded,
  limit?: { maxRows: number },
) {
  const options = Schema.decodeSync(FileOptions)(given ?? {})
  return yield* readFile(Buffer.from(file), { format, options, ...limit })
})

/** The reply, as a client that knows persons decodes it. */
export const previewFile = Effect.fnUntraced(function* (...given: Parameters<typeof readPersons>) {
  const preview = yield* previewOf(format, system, yield* readPersons(...given))
  return Schema.decodeUnknownSync(ImportPreview)(Schema.encodeSync(FilePreview)(preview))
})

/** The first valid row, as an export would write it. */
export const firstCells = Effect.fnUntraced(function* (...given: Parameters<typeof previewFile>) {
  const { rows } = yield* previewFile(...given)
  return rows.map((row) => toCells(Schema.encodeSync(PersonDetails)(row)))[0]
})
