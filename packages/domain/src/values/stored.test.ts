import { expect, it } from "@effect/vitest"
import { Effect, Option, Schema } from "effect"
import { verdictOn } from "../testing/verdict.ts"
import { CalendarDate } from "./calendar-date.ts"
import { Email } from "./email.ts"
import { stored, storedAs } from "./stored.ts"
import { optionalText, Text } from "./text.ts"

class Paused extends Schema.TaggedClass<Paused>()("Paused", { reason: Text }) {}

const Details = Schema.Struct({
  title: Text,
  note: optionalText(Text),
  emails: Schema.Array(Email).pipe(Schema.maxItems(1)),
  state: Schema.NullOr(Paused),
  due: CalendarDate.pipe(
    Schema.filterEffect(() => Effect.succeed(false)),
    Schema.annotations(storedAs(CalendarDate)),
  ),
})

const old = {
  title: "\u200b",
  note: "\u200e",
  emails: ["mailto:a@example.com", "no email"],
  state: { _tag: "Paused", reason: "two  spaces" },
  due: "2205-01-01",
} as const

it("a value that today's rules would change or refuse is read and written unchanged", () => {
  const details = Schema.decodeSync(stored(Details))(old)

  expect(details.note).toEqual(Option.some("\u200e"))
  expect(details.state).toBeInstanceOf(Paused)
  expect(Schema.encodeSync(stored(Details))(details)).toEqual(old)
})

it("a value of the wrong shape is still refused", () => {
  expect(verdictOn(stored(Details), { ...old, title: 1 })).toBe("Expected string, actual 1")
})

it("the schema that it was made from keeps its rules", () => {
  stored(Details)
  expect(verdictOn(Details, old)).toBe("Fill this in.")
})

it.prop("generated values still look real", [stored(Email)], ([email]) => {
  expect(email).toContain("@")
})
