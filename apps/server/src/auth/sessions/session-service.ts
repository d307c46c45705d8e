import {
  NotSignedInError,
  SessionExpiredError,
  TwoStepRequiredError,
} from "@app/domain/auth/auth-errors"
import { CurrentStaff } from "@app/domain/auth/authentication"
import { CurrentSession } from "@app/domain/auth/current-session"
import type { SessionId } from "@app/domain/staff/own-session"
import { Config, DateTime, Effect } from "effect"
import { orFail } from "../../database/lookups.ts"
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
    const required = yield* requireTwoStep

    /** Asks the database each time, so that a revoked session or a new role applies at once. */
    const authenticate = Effect.fn("SessionService.authenticate")(function* (
      token: SessionToken,
      { beforeTwoStep }: { readonly beforeTwoStep: boolean } = { beforeTwoStep: false },
    ) {
      const session = yield* sessions.find(token).pipe(orFail(() => new NotSignedInError()))
      const now = yield* DateTime.now
      const { staff } = yield* Effect.succeed(session).pipe(
        Effect.filterOrFail(
          ({ expiresAt }) => DateTime.lessThan(now, expiresAt),
          () => new SessionExpiredError(),
        ),
        Effect.filterOrFail(
          ({ hasSecondStep }) => hasSecondStep || !required || beforeTwoStep,
          () => new TwoStepRequiredError(),
        ),
      )
      return staff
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
