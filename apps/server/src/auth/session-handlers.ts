import { AppApi } from "@app/domain/app-api"
import { Credentials } from "@app/domain/auth/credentials"
import { sessionCookie } from "@app/domain/auth/http-authentication"
import { HttpApiBuilder, type HttpServerRequest } from "@effect/platform"
import { Boolean, Effect, Layer } from "effect"
import { clientAddresses } from "../http/client-address.ts"
import { readJsonBody } from "../http/request-body.ts"
import { demoLogins, demoMode } from "./demo-logins.ts"
import { SessionService } from "./session-service.ts"
import { sessionTokenIn } from "./session-token.ts"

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
    const offered = Boolean.match(yield* demoMode, { onTrue: () => demoLogins, onFalse: () => [] })

    return handlers
      .handleRaw("signIn", ({ request }) =>
        Effect.gen(function* () {
          const credentials = yield* readJsonBody(Credentials)
          const { token, staff } = yield* SessionService.signIn(credentials, addressOf(request))
          yield* HttpApiBuilder.securitySetCookie(sessionCookie, token, cookieOptions(request))
          return staff
        }),
      )
      .handle("signOut", ({ request }) =>
        Effect.gen(function* () {
          yield* SessionService.signOut(sessionTokenIn(request.headers))
          const expired = { ...cookieOptions(request), maxAge: 0 }
          yield* HttpApiBuilder.securitySetCookie(sessionCookie, "", expired)
        }),
      )
      .handle("demoLogins", () => Effect.succeed(offered))
  }),
).pipe(Layer.provide(SessionService.Default))
