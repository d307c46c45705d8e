import { NotSignedInError, SessionExpiredError } from "@app/domain/auth/auth-errors"
import { CurrentStaff } from "@app/domain/auth/authentication"
import { CurrentSession } from "@app/domain/auth/current-session"
import type { SessionId } from "@app/domain/staff/own-session"
import { Config, DateTime, Effect, Option } from "effect"
import { orFail } from "../../database/lookups.ts"
import { hasExpired, type Identity } from "../identity.ts"
import { logEvent } from "../log-event.ts"
import { SessionRepo } from "./session-repo.ts"
import type { SessionToken } from "./session-token.ts"

export const requireTwoStep: Config.Config<boolean> = Config.boolean("REQUIRE_TWO_STEP").pipe(
  Config.withDefault(false),
)

const logEnded = Effect.forEach((ids: { readonly sessionId: SessionId }) =>
  logEvent("session.ended", ids),
)

export class SessionService extends Effect.Service<SessionService>()("SessionService", {
  accessors: true,
  dependencies: [SessionRepo.Default],
  effect: Effect.gen(function* () {
    const sessions = yield* SessionRepo

    const authenticate = Effect.fn("SessionService.authenticate")(function* (token: SessionToken) {
      const { staff, hasSecondStep, expiresAt } = yield* sessions
        .find(token)
        .pipe(orFail(() => new NotSignedInError()))
      const identity: Identity = { member: staff, hasSecondStep, expiresAt: Option.some(expiresAt) }
      yield* Effect.whenEffect(
        Effect.failSync(() => new SessionExpiredError()),
        hasExpired(identity),
      )
      return identity
    })

    const signOut = Effect.fn("SessionService.signOut")(function* () {
      const ended = yield* sessions.remove((yield* CurrentSession).token)
      yield* Effect.transposeMapOption(ended, (ids) => logEvent("session.signedOut", ids))
    })

    const listOwn = Effect.fn("SessionService.listOwn")(function* () {
      const { id } = yield* CurrentStaff
      return yield* sessions.listOf(id, (yield* CurrentSession).token, yield* DateTime.now)
    })

    /** Does nothing to a session that is over already, or is someone else's. */
    const endOwn = Effect.fn("SessionService.endOwn")(function* (sessionId: SessionId) {
      const { id } = yield* CurrentStaff
      yield* logEnded(yield* sessions.removeOneOf(id, sessionId))
    })

    const endOthers = Effect.fn("SessionService.endOthers")(function* () {
      const { id } = yield* CurrentStaff
      yield* logEnded(yield* sessions.removeOthersOf(id, (yield* CurrentSession).token))
    })

    return { authenticate, signOut, listOwn, endOwn, endOthers }
  }),
}) {}
