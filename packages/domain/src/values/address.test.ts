import { expect, it } from "@effect/vitest"
import { Option } from "effect"
import { verdictOn } from "../testing/verdict.ts"
import { Address } from "./address.ts"

const address = { line1: "1 Mill Lane", line2: "", city: "Springfield", postalCode: "01101" }

it("only the second line of an address may be blank", () => {
  expect(verdictOn(Address, address)).toEqual({ ...address, line2: Option.none() })
  expect(verdictOn(Address, { ...address, city: " " })).toBe("Fill this in.")
})
