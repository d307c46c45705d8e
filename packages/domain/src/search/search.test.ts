import { expect, it } from "@effect/vitest"
import { Option, Schema } from "effect"
import { verdictOn } from "../testing/verdict.ts"
import { Count, Cursor, pageOf, Search, SearchQuery } from "./search.ts"

const id = "0af76519-16cd-43dd-8448-eb211c80319c"

const toCursor = (last: object) =>
  Schema.encodeSync(Schema.StringFromBase64Url)(JSON.stringify(last))

it("a search takes any text up to its limit", () => {
  expect(verdictOn(SearchQuery, " a\u0000b\u00a0 \u200bc\t")).toBe("a b c")
  expect(verdictOn(SearchQuery, "x".repeat(255))).toBe("Search for at most 254 characters.")
})

it.prop("a query that was tidied once stays as it is", [SearchQuery], ([query]) => {
  expect(verdictOn(SearchQuery, query)).toBe(query)
})

it("the query may be left out", () => {
  expect(verdictOn(Search, { cursor: null, limit: 1 })).toMatchObject({ query: "" })
})

it.each(["", "!", "e30", toCursor({ name: "\u0000", id }), toCursor({ name: "A", id: "1" })])(
  "%j is no cursor",
  (cursor) => {
    expect(verdictOn(Cursor, cursor)).toMatch(/^Pass the nextCursor/)
  },
)

it("a page's cursor holds its name as stored, marks and all", () => {
  const last = { name: "\u200b two  spaces", id }

  expect(verdictOn(pageOf(Count), { items: [], nextCursor: toCursor(last) })).toEqual({
    items: [],
    nextCursor: Option.some(last),
  })
})
