// Kept for code that an earlier release scaffolded.
import { expect, it } from "@effect/vitest"
import { Either, Schema } from "effect"
import { Closed } from "./account-status.ts"
import { checkOpen, isOpen } from "./service-account-rules.ts"
import { ServiceAccount } from "./service-account.ts"

it.prop("the released checks read the status alone", [ServiceAccount], ([account]) => {
  const hasNoClosing = !Schema.is(Closed)(account.status)

  expect(isOpen(account)).toBe(hasNoClosing)
  expect(Either.isRight(checkOpen(account))).toBe(hasNoClosing)
})
