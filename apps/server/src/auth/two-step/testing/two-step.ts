import type { Code } from "@app/domain/auth/credentials"
import type { Role } from "@app/domain/app-permissions"
import { Clock, Effect, Redacted } from "effect"
import { URI } from "otpauth"
import { signInAs } from "../../../testing/clients.ts"

export const wrongCode: Code = Redacted.make("not a code")

/** What an app that scanned this URI shows, so many steps from now. */
export const codeFor = (uri: Redacted.Redacted, steps = 0): Effect.Effect<Code> =>
  Effect.map(Clock.currentTimeMillis, (now) =>
    Redacted.make(URI.parse(Redacted.value(uri)).generate({ timestamp: now + steps * 30_000 })),
  )

/** A new member who is signed in, and has just set up a second step. */
export const withTwoStep = Effect.fnUntraced(function* (role: Role) {
  const member = yield* signInAs(role)
  const { uri } = yield* member.rpc.staff.startTwoStep(member.credentials)
  const firstCode = yield* codeFor(uri)
  const { recoveryCodes } = yield* member.rpc.staff.confirmTwoStep({ code: firstCode })
  return { ...member, uri, firstCode, recoveryCodes }
})
