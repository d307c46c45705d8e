import { RpcAuthentication } from "@app/domain/auth/authentication"
import { HttpAuthentication } from "@app/domain/auth/http-authentication"
import { Effect, Layer } from "effect"
import { SessionService } from "./session-service.ts"
import { sessionTokenIn } from "./session-token.ts"

const RpcAuthenticationLive = Layer.effect(
  RpcAuthentication,
  Effect.map(SessionService, (sessions) =>
    RpcAuthentication.of(({ headers }) => sessions.authenticate(sessionTokenIn(headers))),
  ),
)

const HttpAuthenticationLive = Layer.effect(
  HttpAuthentication,
  Effect.map(SessionService, (sessions) => ({ sessionCookie: sessions.authenticate })),
)

export const AuthenticationLive = Layer.merge(RpcAuthenticationLive, HttpAuthenticationLive).pipe(
  Layer.provide(SessionService.Default),
)
