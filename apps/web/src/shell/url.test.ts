import { expect, it } from "@effect/vitest"
import { Schema } from "effect"
import { parseSearch, stringifySearch } from "./url.ts"

it.prop(
  "any search comes back from the URL as it was typed",
  [Schema.NonEmptyString],
  ([query]) => {
    expect(parseSearch(stringifySearch({ query }))).toEqual({ query })
  },
)

it("a blank search leaves the URL bare", () => {
  expect(stringifySearch({ query: "" })).toBe("")
})
