import { CurrentStaff } from "@app/domain/auth/authentication"
import { CurrentSession } from "@app/domain/auth/current-session"
import type { SessionId } from "@app/domain/staff/own-session"
import { Config, DateTime, Effect } from "effect"
import { logEvent } from "../log-event.ts"
import { SessionRepo } from "./session-repo.ts"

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

    return { signOut, listOwn, endOwn, endOthers }
  }),
}) {}
