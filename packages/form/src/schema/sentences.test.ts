import { expect, it } from "@effect/vitest"
import { Effect, Either, ParseResult, Schema } from "effect"
import { sentences } from "./sentences.ts"

const plain = "Check this value."
const says = { message: () => "Mine." }
const overrides = { message: () => ({ message: "Mine.", override: true }) }
const Slow = Schema.String.pipe(
  Schema.filterEffect(() => Effect.as(Effect.sleep("1 second"), true)),
)

const cases: ReadonlyArray<readonly [string, Schema.Schema.AnyNoContext, unknown, string]> = [
  ["a refinement with no message", Schema.UUID, "x", plain],
  ["a refinement's message", Schema.String.pipe(Schema.minLength(2, says)), "x", "Mine."],
  ["a filter's own text", Schema.String.pipe(Schema.filter(() => "Mine.")), "x", "Mine."],
  ["a transformation's message", Schema.NumberFromString.annotations(says), "x", "Mine."],
  ["a literal's message", Schema.Literal(true).annotations(says), false, "Mine."],
  ["an outer message", Schema.UUID.pipe(Schema.minLength(2, says)), "x", plain],
  ["an override", Schema.UUID.pipe(Schema.minLength(2, overrides)), "x", "Mine."],
  [
    "a union's override",
    Schema.Union(Schema.UUID, Schema.ULID).annotations(overrides),
    "x",
    "Mine.",
  ],
  [
    "an effectful message",
    Schema.UUID.annotations({ message: () => Effect.succeed("Later.") }),
    "x",
    plain,
  ],
  ["a missing key", Schema.Struct({ a: Schema.String }), {}, plain],
  ["an extra element", Schema.Tuple(), [1], plain],
  [
    "an asynchronous schema",
    Slow,
    "x",
    "A form can't run this asynchronous rule. Move it to useCheck.",
  ],
]

it.each(cases)("never describes the schema: %s", (_, schema, input, message) => {
  const found = Either.mapLeft(ParseResult.decodeUnknownEither(schema)(input), sentences)
  expect(Either.merge(found)).toMatchObject([{ message }])
})
