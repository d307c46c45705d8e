import { expect, it } from "@effect/vitest"
import { Array } from "effect"
import { about, staleKeys } from "./keys.ts"

it.each([
  ["it is named", { topics: ["books"], records: { books: ["ab"] } }, true],
  ["its topic names no records", { topics: ["books"], records: {} }, true],
  ["only others are named", { topics: ["books"], records: { books: ["cd"] } }, false],
  ["only new records were made", { topics: ["books"], records: { books: [] } }, false],
  ["another topic changed", { topics: ["authors"], records: {} }, false],
])("a record's page, when %s", (_, batch, readsAgain) => {
  const { named, broad } = staleKeys(batch)
  const stale = Array.intersection(about("AB", ["books"]), [...named, ...broad])

  expect(stale.length > 0).toBe(readsAgain)
  expect(broad).toEqual(expect.arrayContaining(batch.topics))
})
