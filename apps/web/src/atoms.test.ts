import { expect, it } from "@effect/vitest"
import { runtime } from "./api/api.ts"
import { meAtom } from "./auth/auth-atoms.ts"

it("the client and the signed-in user outlive any page", () => {
  expect([runtime.keepAlive, meAtom.keepAlive]).toEqual([true, true])
})
