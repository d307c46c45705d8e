import { expect, it } from "@effect/vitest"
import { Schema } from "effect"
import { verdictOn } from "../../testing/verdict.ts"
import { CapacityKw, kindOf, Service } from "./service.ts"

const outOfRange = "Enter a capacity above 0 and at most 1000 kW."

it.each([
  [0.01, 0.01],
  [2.03, 2.03],
  [1.15, 1.15],
  [1000, 1000],
  [0, outOfRange],
  [1000.01, outOfRange],
  [Number.NaN, outOfRange],
  [7.125, "Use at most two decimals."],
])("a capacity of %d kW", (kw, verdict) => {
  expect(verdictOn(CapacityKw, kw)).toBe(verdict)
})

it.prop(
  "a service's kind is its tag on the wire",
  [Service],
  ([service]) => {
    expect(Schema.encodeSync(Service)(service)).toMatchObject({ _tag: kindOf(service) })
  },
  { fastCheck: { seed: 1 } },
)
