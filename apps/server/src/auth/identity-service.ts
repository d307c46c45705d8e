import { TwoStepRequiredError } from "@app/domain/auth/auth-errors"
import type { Headers } from "@effect/platform"
import { Effect, Option } from "effect"
import { requireTwoStep, SessionService } from "./sessions/session-service.ts"
import { sessionTokenIn } from "./sessions/session-token.ts"
import { BearerService } from "./tokens/bearer-service.ts"
import { bearerTokenIn } from "./tokens/bearer-token.ts"

/** Tells who sent a request, by its token or else by its cookie. */
export class IdentityService extends Effect.Service<IdentityService>()("IdentityService", {
  accessors: true,
  dependencies: [SessionService.Default, BearerService.Default],
  effect: Effect.gen(function* () {
    const sessions = yield* SessionService
    const bearers = yield* BearerService
    const required = yield* requireTwoStep

    /** Asks the database each time, so that a revocation or a new role applies at once. */
    const identify = Effect.fn("IdentityService.identify")(
      (headers: Headers.Headers, options?: { readonly beforeTwoStep: boolean }) =>
        Option.match(bearerTokenIn(headers), {
          onSome: (token) => bearers.authenticate(token),
          onNone: () => sessions.authenticate(sessionTokenIn(headers)),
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
