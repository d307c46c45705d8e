import { expect, it } from "@effect/vitest"
import { verdictOn } from "../testing/verdict.ts"
import { someOf } from "./some-of.ts"

const Colours = someOf("Red", "Green", "Blue")

it.prop("any of the options can be chosen together", [Colours], ([colours]) => {
  expect(verdictOn(Colours, colours)).toEqual(colours)
})

it("an option can't be made up or repeated", () => {
  expect(verdictOn(Colours, ["Pink"])).toContain('Expected "Red"')
  expect(verdictOn(Colours, ["Red", "Red"])).toBe("Name each option at most once.")
})
