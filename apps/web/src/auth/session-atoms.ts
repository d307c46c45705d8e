import type { SignInRequest } from "@app/domain/auth/credentials"
import { Effect } from "effect"
import { type Http, httpRuntime, request } from "../api/http-api.ts"
import type { CallError } from "../api/call-error.ts"
import { retried } from "../api/retried.ts"
import { announceAllTopics } from "../changes/change-atoms.ts"
import { signOuts } from "./auth-atoms.ts"

export const demoLoginsAtom = httpRuntime.atom(
  retried(request((http) => http.session.demoLogins())),
)

export const signIn = (payload: SignInRequest): Effect.Effect<void, CallError, Http> =>
  request((http) => http.session.signIn({ payload })).pipe(Effect.andThen(announceAllTopics))

export const signInAtom = httpRuntime.fn(signIn)

export const signOutAtom = httpRuntime.fn(() =>
  retried(request((http) => http.session.signOut())).pipe(
    Effect.andThen(signOuts.send("signedOut")),
  ),
)
