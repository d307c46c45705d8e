import { expect, it } from "@effect/vitest"
import { Array } from "effect"
import { wordsOf } from "./words.ts"

const typed = (query: string) => wordsOf(query).map(([form]) => form.join(" "))

it("a word counts once, however it is written, and only so many count", () => {
  expect(typed("a e i l m n r s 0 1 ".repeat(12))).toHaveLength(10)
  expect(typed("a A á à, (a)")).toHaveLength(1)
  expect(typed(Array.range(1, 80).join(" "))).toHaveLength(16)
})

it.each([
  ["Mrs Lee", "Lee"],
  ["mr. and mrs. Lee", "Lee"],
  ["Prof Dr.Lee", "Lee"],
  ["Lee, Ms", "Lee,"],
  ["Mrs", "Mrs"],
  ["MS 1234", "MS 1234"],
  ["Drew Herr", "Drew Herr"],
])("%s is searched as %s", (query, words) => {
  expect(typed(query).join(" ")).toBe(words)
})
