import {
  BeforeTwoStep,
  CurrentStaff,
  RpcAuthentication,
  type SessionError,
} from "@app/domain/auth/authentication"
import { CurrentSession, RpcSession } from "@app/domain/auth/current-session"
import { HttpAuthentication, HttpSession } from "@app/domain/auth/http-authentication"
import { HttpServerRequest, type Headers } from "@effect/platform"
import { Context, Effect, Layer } from "effect"
import { SessionService } from "./sessions/session-service.ts"
import { sessionTokenIn } from "./sessions/session-token.ts"

/** For work that starts long after its request did, such as at the end of an upload. */
export const withSessionRechecked = <A, E, R>(
  work: Effect.Effect<A, E, R>,
): Effect.Effect<A, E | typeof SessionError.Type, Exclude<R, CurrentStaff> | CurrentSession> =>
  Effect.provideServiceEffect(
    work,
    CurrentStaff,
    Effect.flatMap(CurrentSession, ({ recheck }) => recheck),
  )

/** The middleware, which is all that reads the cookie. */
export const AuthenticationLive = Layer.effectContext(
  Effect.map(SessionService, ({ authenticate }) => {
    const sessionIn = (headers: Headers.Headers) => {
      const token = sessionTokenIn(headers)
      return CurrentSession.of({ token, recheck: Effect.suspend(() => authenticate(token)) })
    }

    return Context.empty().pipe(
      Context.add(RpcAuthentication, ({ headers, rpc }) =>
        authenticate(sessionTokenIn(headers), {
          beforeTwoStep: Context.get(rpc.annotations, BeforeTwoStep),
        }),
      ),
      Context.add(HttpAuthentication, { sessionCookie: (token) => authenticate(token) }),
      Context.add(RpcSession, ({ headers }) => Effect.succeed(sessionIn(headers))),
      Context.add(
        HttpSession,
        Effect.map(HttpServerRequest.HttpServerRequest, ({ headers }) => sessionIn(headers)),
      ),
    )
  }),
).pipe(Layer.provide(SessionService.Default))
