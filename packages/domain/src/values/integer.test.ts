import { expect, it } from "@effect/vitest"
import { verdictOn } from "../testing/verdict.ts"
import { Integer } from "./integer.ts"

const outOfRange = "Enter a number from -2,147,483,648 to 2,147,483,647."

it.each([
  [-2_147_483_648, -2_147_483_648],
  [2_147_483_647, 2_147_483_647],
  [-2_147_483_649, outOfRange],
  [2_147_483_648, outOfRange],
  [1.5, "Enter a whole number."],
])("integer %d", (input, verdict) => {
  expect(verdictOn(Integer, input)).toBe(verdict)
})
