import { expect, it } from "@effect/vitest"
import { Either, Schema } from "effect"
import { CalendarDate } from "../values/calendar-date.ts"
import { anyOf, between, listing } from "./listing.ts"

const Size = Schema.Literal("Small", "Large")

const { Search } = listing(Schema.Struct({ name: Schema.String, size: Size, due: CalendarDate }), {
  sortedBy: "name",
  filters: { size: anyOf(Size), due: between(CalendarDate) },
  sorts: ["name", "due"],
})

const decode = (more: object) =>
  Schema.decodeUnknownEither(Search)({ cursor: null, limit: 1, ...more })

it.each([
  {},
  { filter: { size: { in: ["Small", null] }, due: { to: "2026-01-31" } } },
  { sort: { field: "due", direction: "desc" } },
])("takes %j", (more) => {
  expect(Either.getOrNull(decode(more))).toMatchObject(more)
})

it.each([
  [{ filter: { colour: { in: [] } } }, "colour"],
  [{ filter: { due: { in: [] } } }, "unexpected"],
  [{ filter: { size: { in: ["Huge"] } } }, "Huge"],
  [{ filter: { size: { in: Array(101).fill("Small") } } }, "at most 100"],
  [{ sort: { field: "size", direction: "asc" } }, "size"],
])("refuses %j", (more, word) => {
  expect(String(Either.merge(Either.map(decode(more), () => "")))).toContain(word)
})
