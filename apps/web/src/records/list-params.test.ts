import { anyOf, between, listing } from "@app/domain/search/listing"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { Money } from "@app/domain/values/decimal"
import { expect, it } from "@effect/vitest"
import { Schema } from "effect"
import { parseSearch, stringifySearch } from "../shell/url.ts"
import { conditionParam, readParams } from "./list-params.ts"

const Size = Schema.Literal("1", "true", "(none)", "a, b", "50%2c", "1..2")
const fields = {
  size: Size,
  done: Schema.Boolean,
  count: Schema.Int,
  price: Money,
  due: CalendarDate,
}

const parcels = listing(Schema.Struct(fields), {
  sortedBy: "newest",
  filters: {
    size: anyOf(Size),
    done: anyOf(Schema.Boolean),
    count: between(Schema.Int),
    price: between(Money),
    due: between(CalendarDate),
  },
  sorts: ["count", "due"],
})

const read = (search: string) => readParams(parcels, parseSearch(search))

it.each([
  ...Size.literals.map((size) => ["size", { in: [size] }] as const),
  ["size", { in: ["a, b", null, "(none)"] }],
  ["done", { in: [false, null] }],
  ["count", { from: -3, to: 0 }],
  ["price", { from: "1234567890123456.01" }],
  ["due", { to: "2026-01-31" }],
] as const)("%s: %j comes back from the URL", (field, condition) => {
  const { request, dropped } = read(
    stringifySearch({ [`filter.${field}`]: conditionParam(condition) }),
  )
  expect(request.filter).toEqual({ [field]: condition })
  expect(dropped).toEqual([])
})

it.each([
  "filter.colour=Red",
  "filter.size=Huge",
  "filter.due=2026-02-30..",
  "filter.due=..",
  "filter.count=1.5..2",
  "filter.count=3",
  "filter.constructor=1",
  "filter.__proto__=1",
  "filter={",
  "sort=price",
])("drops %s, and keeps the rest", (bad) => {
  const { request, kept, dropped } = read(`?query=ada&filter.done=true&tab=2&${bad}`)
  expect(request).toEqual({ query: "ada", filter: { done: { in: [true] } } })
  expect(kept).toEqual({ query: "ada", "filter.done": "true", tab: "2" })
  expect(dropped).toEqual([bad.split("=")[0]])
})

it("reads a sort in either direction", () => {
  expect(read("?sort=due").request.sort).toEqual({ field: "due", direction: "asc" })
  expect(read("?sort=-count").request.sort).toEqual({ field: "count", direction: "desc" })
})
