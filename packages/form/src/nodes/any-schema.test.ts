import { Result } from "@effect-atom/atom-react"
import { expect, it } from "@effect/vitest"
import { Arbitrary, BigDecimal, DateTime, FastCheck as fc, Option, Schema } from "effect"
import { blank, unchosen } from "../index.ts"
import { editAny, open } from "../testing/harness.ts"

type Any = Schema.Schema.AnyNoContext

// Blank text and an empty list stand for an absent value, so those that can be absent have neither.
const Word = Schema.String.pipe(Schema.pattern(/^[a-z]{1,5}$/))

const leaves: ReadonlyArray<Any> = [
  Word,
  Word.pipe(Schema.brand("Code")),
  Schema.Redacted(Word),
  Schema.TemplateLiteral("no-", Schema.Literal(1, 2)),
  Schema.UUID,
  Schema.Int,
  Schema.Finite,
  Schema.Number.pipe(Schema.between(0, 2000)),
  Schema.BigDecimal.annotations({
    arbitrary: () => () =>
      fc
        .tuple(fc.bigInt(-9999n, 9999n), fc.integer({ min: -20, max: 20 }))
        .map(([digits, scale]) => BigDecimal.make(digits, scale)),
  }),
  Schema.DateTimeUtc.annotations({ arbitrary: () => () => fc.nat().map(DateTime.unsafeMake) }),
  Schema.Boolean,
  Schema.Literal("a", "b"),
  Schema.Literal(0, 12),
  Schema.Enums({ Low: 0, High: "high" } as const),
]

const optionally = (schema: Any): ReadonlyArray<Schema.Struct.Field> => [
  Schema.NullOr(schema),
  Schema.OptionFromNullOr(schema),
  Schema.optional(schema),
  Schema.optionalWith(schema, { exact: true }),
  Schema.optionalWith(schema, { as: "Option" }),
  Schema.optionalWith(schema, { as: "Option", nullable: true }),
  Schema.propertySignature(schema).pipe(Schema.fromKey("renamed")),
]

const erased = ({ ast }: Schema.Schema.Any): Any => Schema.make(ast)

const fieldsOf = (parts: fc.Arbitrary<Any>): fc.Arbitrary<Schema.Struct.Fields> =>
  fc.record(
    {
      first: parts.chain((schema) => fc.constantFrom(...optionally(schema))),
      second: fc.oneof(
        parts,
        parts.map((row) => Schema.Array(row)),
      ),
    },
    { noNullPrototype: true },
  )

const structOf = (parts: fc.Arbitrary<Any>) =>
  fieldsOf(parts).map((fields) => erased(Schema.Struct(fields)))

/** These schemas, and those that are one level deeper. */
const deeper = (parts: fc.Arbitrary<Any>): fc.Arbitrary<Any> =>
  fc.oneof(
    parts,
    structOf(parts),
    structOf(parts).map((struct) => struct.pipe(Schema.filter(() => true))),
    structOf(parts).map((struct) => Schema.suspend(() => struct)),
    parts.map((row) => erased(Schema.NonEmptyArray(row))),
    fc
      .tuple(fieldsOf(parts), fieldsOf(parts))
      .map(([one, two]) =>
        erased(Schema.Union(Schema.TaggedStruct("One", one), Schema.TaggedStruct("Two", two))),
      ),
  )

const schemas = structOf(deeper(deeper(fc.constantFrom(...leaves))))

const options = { fastCheck: { seed: 2026, numRuns: 150 } }

const onTheWire = (schema: Any, value: unknown) =>
  JSON.stringify(Schema.encodeSync(schema)(value), (_, part: unknown) => part ?? undefined)

it.prop(
  "opens any record of any schema, follows another, and submits it as it was",
  [schemas, fc.integer()],
  ([schema, seed]) => {
    const records = fc.sample<unknown>(Arbitrary.make(schema), { seed, numRuns: 2 })
    const { rerender, result, sent, submit, unmount } = editAny(schema, records[0])
    submit()
    rerender({ saved: records[1], version: 2 })
    expect(result.current.dirty.get()).toBe(false)
    submit()
    const wire = (value: unknown) => onTheWire(schema, value)
    expect(sent.map(wire)).toEqual(records.map(wire))
    unmount()
  },
  options,
)

it.prop(
  "opens blank for any schema, and then submits or says in a sentence what is wanted",
  [
    fc.oneof(
      schemas,
      schemas.map((schema) => erased(unchosen(schema))),
    ),
  ],
  ([schema]) => {
    const { result, submit, unmount } = open(schema, blank(schema))
    submit()
    const outcome = Option.match(result.current.refusal, {
      onNone: () => Result.isSuccess(result.current.result),
      onSome: ({ message }) => /^((Fill|Choose|Enter|Add) [a-z ]+\. ?)+$/.test(message),
    })
    expect(outcome, JSON.stringify(result.current.refusal)).toBe(true)
    unmount()
  },
  options,
)
