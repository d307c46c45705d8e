import { PersonDetails } from "@app/domain/features/persons/person"
import { clean } from "@app/domain/values/clean"
import { describe, expect, it } from "@effect/vitest"
import { parse } from "csv-parse/sync"
import { Arbitrary, Chunk, Effect, FastCheck, Option, Schema, Stream } from "effect"
import { previewFile } from "./testing/preview-file.ts"
import { toCells } from "./person-columns.ts"
import { writeCsv } from "../../imports/csv/write-csv.ts"
import { personFields } from "./fields.ts"

const encodeAll = Schema.encodeSync(Schema.Array(PersonDetails))

const fileOf = (persons: ReadonlyArray<PersonDetails>) =>
  writeCsv(personFields, Stream.fromIterable(encodeAll(persons).map(toCells))).pipe(
    Stream.runCollect,
    Effect.map((parts) => Buffer.concat(Chunk.toReadonlyArray(parts))),
  )

const trickyName = FastCheck.string({
  unit: FastCheck.constantFrom(...Array.from(`=+-@＝'";,a 0`), "N/A", "NULL"),
  size: "xsmall",
}).chain((start) =>
  FastCheck.constantFrom("a", "0", "#N/A", "1E+05").map((end) => clean(start + end)),
)

const trickyPersons = FastCheck.uniqueArray(
  FastCheck.tuple(Arbitrary.make(PersonDetails), trickyName).map(([it, name]) => ({ ...it, name })),
  { minLength: 10, maxLength: 20, selector: ({ email }) => Option.getOrElse(email, () => ({})) },
)

describe("a written file", () => {
  it.live.prop(
    "reads back as the same details",
    [trickyPersons],
    Effect.fnUntraced(function* ([persons]) {
      expect((yield* previewFile(yield* fileOf(persons))).rows).toEqual(persons)
    }),
    { fastCheck: { numRuns: 20 } },
  )

  it.live.prop(
    "has no cell that starts a formula, whichever separator the spreadsheet expects",
    [trickyPersons],
    Effect.fnUntraced(function* ([persons]) {
      const cells = parse(yield* fileOf(persons), { bom: true }).flat()
      expect(cells.filter((cell) => /(^|;)[=+\-@＝]/.test(cell))).toEqual([])
    }),
    { fastCheck: { numRuns: 20 } },
  )
})
