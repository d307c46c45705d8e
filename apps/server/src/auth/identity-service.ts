import {
  NotSignedInError,
  SessionExpiredError,
  TwoStepRequiredError,
} from "@app/domain/auth/auth-errors"
import type { Headers } from "@effect/platform"
import { Effect, Option } from "effect"
import { orFail } from "../database/lookups.ts"
import { hasExpired, type Identity } from "./identity.ts"
import { SessionRepo } from "./sessions/session-repo.ts"
import { requireTwoStep } from "./sessions/session-service.ts"
import { sessionTokenIn, type SessionToken } from "./sessions/session-token.ts"
import { BearerService } from "./tokens/bearer-service.ts"
import { bearerTokenIn } from "./tokens/bearer-token.ts"

/** Tells who sent a request, by its token or else by its cookie. */
export class IdentityService extends Effect.Service<IdentityService>()("IdentityService", {
  accessors: true,
  dependencies: [SessionRepo.Default, BearerService.Default],
  effect: Effect.gen(function* () {
    const sessions = yield* SessionRepo
    const bearers = yield* BearerService
    const required = yield* requireTwoStep

    const bySession = Effect.fnUntraced(function* (token: SessionToken) {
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

    /** Asks the database each time, so that a revocation or a new role applies at once. */
    const identify = Effect.fn("IdentityService.identify")(
      (headers: Headers.Headers, options?: { readonly beforeTwoStep: boolean }) =>
        Option.match(bearerTokenIn(headers), {
          onSome: (token) => bearers.authenticate(token),
          onNone: () => bySession(sessionTokenIn(headers)),
        }).pipe(
          Effect.filterOrFail(
            ({ hasSecondStep }) => hasSecondStep || !required || options?.beforeTwoStep === true,
            () => new TwoStepRequiredError(),
          ),
        ),
    )

    return { identify }
  }),
}) {}
