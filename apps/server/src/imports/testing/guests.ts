import type { FileField } from "@app/domain/imports/columns"
import { FileOptions } from "@app/domain/imports/file-url-params"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { Decimal } from "@app/domain/values/decimal"
import { optionalText, Text } from "@app/domain/values/text"
import { Array, Effect, Either, Option, ParseResult, Schema } from "effect"
import { system } from "../../auth/actor.ts"
import { problemsIn } from "../../http/decode-payload.ts"
import { previewOf } from "../checking/preview.ts"
import type { Importer } from "../importer.ts"
import { fieldTitled, guessByTitle } from "../reading/file-format.ts"
import { readFile } from "../reading/read-file.ts"

const fields: ReadonlyArray<FileField> = [
  { name: "name", label: "Name", kind: "text", options: [] },
  { name: "born", label: "Birthday", kind: "date", options: [] },
  { name: "bill", label: "Bill", kind: "number", options: [] },
  { name: "note", label: "Note", kind: "lines", options: [] },
]

const decode = ParseResult.decodeUnknownEither(
  Schema.Struct({ name: Text, born: CalendarDate, bill: Schema.optional(optionalText(Decimal)) }),
)

/** An importer that only previews, for the tests of reading. */
const guests: Importer = {
  ...{ into: "guests", label: "Guests", description: "", noun: "guest" },
  permission: "edit",
  isShared: true,
  fields,
  meaningOf: (title) => Option.fromNullable(fieldTitled(fields)(title)?.name),
  fewestTitles: 2,
  guess: ({ free }) => ({ columns: guessByTitle(fields, free), required: ["name", "born"] }),
  check: (rows) => {
    const [rejected, valid] = Array.partitionMap(rows, (row) =>
      Either.mapBoth(decode(row.cells), {
        onRight: () => ({ row, show: () => ({ rows: row.cells }) }),
        onLeft: (issue) => ({
          row,
          problems: problemsIn(issue).map(({ field, message }) => ({ column: field, message })),
        }),
      }),
    )
    return Effect.succeed({
      preview: () => Effect.succeed({ valid, rejected, warnings: [] }),
      save: () => Effect.dieMessage("Guests are only previewed"),
    })
  },
}

export const header = "name,born,bill,note"

export const csvOf = (...rows: ReadonlyArray<string>): Buffer =>
  Buffer.from([header, ...rows].join("\n"))

export const rowOf = ({ name = "Ada", born = "1981-04-21", bill = "", note = "" }): string =>
  [name, born, bill, note].join()

export const readGuests = Effect.fnUntraced(function* (
  file: Buffer | string,
  given?: typeof FileOptions.Encoded,
  limit?: { maxRows: number },
) {
  const options = Schema.decodeSync(FileOptions)(given ?? {})
  return yield* readFile(Buffer.from(file), { format: guests, options, ...limit })
})

export const previewFile = Effect.fnUntraced(function* (...given: Parameters<typeof readGuests>) {
  return yield* previewOf(guests, system, yield* readGuests(...given))
})
