import { NotSignedInError } from "@app/domain/auth/auth-errors"
import {
  BeforeTwoStep,
  CurrentStaff,
  RpcAuthentication,
  type SessionError,
} from "@app/domain/auth/authentication"
import { CurrentSession, RpcSession } from "@app/domain/auth/current-session"
import { HttpAuthentication, HttpSession } from "@app/domain/auth/http-authentication"
import { HttpRouter, HttpServerRequest, type Headers } from "@effect/platform"
import { Context, Effect, Layer } from "effect"
import { IdentityService } from "./identity-service.ts"
import { sessionTokenIn } from "./sessions/session-token.ts"
import { ensureInReach } from "./tokens/token-reach.ts"

/** For work that starts long after its request did, such as at the end of an upload. */
export const withSessionRechecked = <A, E, R>(
  work: Effect.Effect<A, E, R>,
): Effect.Effect<A, E | typeof SessionError.Type, Exclude<R, CurrentStaff> | CurrentSession> =>
  Effect.provideServiceEffect(
    work,
    CurrentStaff,
    Effect.flatMap(CurrentSession, ({ recheck }) => recheck),
  )

const route = Effect.map(HttpRouter.RouteContext, ({ route }) => `${route.method} ${route.path}`)

const requestHeaders = Effect.map(HttpServerRequest.HttpServerRequest, ({ headers }) => headers)

/** The middleware. Every call passes through `admit`, so none can forget what a token may do. */
export const AuthenticationLive = Layer.effectContext(
  Effect.map(IdentityService, ({ identify }) => {
    const admit = (call: string, headers: Headers.Headers, beforeTwoStep = false) =>
      Effect.flatMap(identify(headers, { beforeTwoStep }), ({ member }) =>
        ensureInReach(member, call),
      )

    const admitRequest = Effect.flatMap(Effect.all([route, requestHeaders]), ([call, headers]) =>
      admit(call, headers),
    )

    const sessionIn = (headers: Headers.Headers) =>
      CurrentSession.of({
        token: sessionTokenIn(headers),
        recheck: Effect.suspend(() => identify(headers)).pipe(Effect.map(({ member }) => member)),
      })

    return Context.empty().pipe(
      Context.add(RpcAuthentication, ({ headers, rpc }) =>
        admit(rpc.key.replace(/.*\//, ""), headers, Context.get(rpc.annotations, BeforeTwoStep)),
      ),
      // The library tries each in turn and reports the last failure, so the second gives the verdict.
      Context.add(HttpAuthentication, {
        sessionCookie: () => new NotSignedInError(),
        bearerToken: () => admitRequest,
      }),
      Context.add(RpcSession, ({ headers }) => Effect.succeed(sessionIn(headers))),
      Context.add(HttpSession, Effect.map(requestHeaders, sessionIn)),
    )
  }),
).pipe(Layer.provide(IdentityService.Default))
