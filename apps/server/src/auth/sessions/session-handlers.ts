import { AppApi } from "@app/domain/app-api"
import { CurrentSession } from "@app/domain/auth/current-session"
import { sessionCookie } from "@app/domain/auth/http-authentication"
import { HttpApiBuilder, type HttpServerRequest } from "@effect/platform"
import { Effect, Layer } from "effect"
import { clientAddresses } from "../../http/client-address.ts"
import { readJsonBody } from "../../http/request-body.ts"
import { demoAccess, demoLogins } from "../sign-in/demo-logins.ts"
import { setRetryAfter } from "../sign-in/retry-after.ts"
import { deviceOf } from "./device.ts"
import { SessionService } from "./session-service.ts"
import { Attempt, SignInService } from "../sign-in/sign-in-service.ts"

// Anyone can claim HTTPS, but all that they gain is a stricter cookie.
const cookieOptions = ({ headers }: HttpServerRequest.HttpServerRequest) =>
  ({
    path: "/",
    sameSite: "lax",
    secure: [headers["x-forwarded-proto"], headers["origin"]].some((it) => it?.startsWith("https")),
  }) as const

export const SessionHandlersLive = HttpApiBuilder.group(AppApi, "session", (handlers) =>
  Effect.gen(function* () {
    const addressOf = yield* clientAddresses
    const mayUseDemo = yield* demoAccess

    return handlers
      .handleRaw("signIn", ({ request }) =>
        Effect.gen(function* () {
          const { token, staff } = yield* SignInService.signIn(yield* readJsonBody(Attempt), {
            address: addressOf(request),
            device: deviceOf(request.headers["user-agent"]),
            mayUseDemo: mayUseDemo(request.headers),
            oldToken: (yield* CurrentSession).token,
          }).pipe(Effect.tapErrorTag("TooManyAttemptsError", setRetryAfter))
          yield* HttpApiBuilder.securitySetCookie(sessionCookie, token, cookieOptions(request))
          return staff
        }),
      )
      .handle("signOut", ({ request }) =>
        Effect.gen(function* () {
          yield* SessionService.signOut()
          const expired = { ...cookieOptions(request), maxAge: 0 }
          yield* HttpApiBuilder.securitySetCookie(sessionCookie, "", expired)
        }),
      )
      .handle("demoLogins", ({ request }) =>
        Effect.if(mayUseDemo(request.headers), {
          onTrue: () => Effect.succeed(demoLogins),
          onFalse: () => Effect.succeed([]),
        }),
      )
  }),
).pipe(Layer.provide([SignInService.Default, SessionService.Default]))
