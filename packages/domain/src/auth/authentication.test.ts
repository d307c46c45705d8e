import { expect, it } from "@effect/vitest"
import { Context } from "effect"
import { BeforeTwoStep } from "./authentication.ts"

it("an RPC waits for a required second step, unless it says otherwise", () => {
  expect(Context.get(Context.empty(), BeforeTwoStep)).toBe(false)
})
