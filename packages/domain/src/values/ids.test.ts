import { expect, it } from "@effect/vitest"
import { Array, Schema } from "effect"
import { someIds } from "./ids.ts"

const decode = Schema.decodeSync(someIds(Schema.String))

it("takes none or several, but none twice in any case, and not too many", () => {
  expect([[], ["a", "b"]].map((ids) => decode(ids))).toEqual([[], ["a", "b"]])
  expect(() => decode(["a", "A"])).toThrow("Name each at most once.")
  expect(() => decode(Array.makeBy(101, String))).toThrow("Choose at most 100.")
})
