import { Atom } from "@effect-atom/atom-react"
import { Effect, Schema, Stream } from "effect"
import { Api } from "../api/api.ts"
import { live, sessionKey } from "../api/calls.ts"
import { retried } from "../api/retried.ts"
import { tabChannel } from "../changes/tabs.ts"

// Not a `query`, whose failure invalidates `sessionKey`: this one would then ask for ever.
export const meAtom = Atom.keepAlive(
  live(["staff", sessionKey], () => retried(Effect.flatMap(Api, (api) => api.staff.me({})))),
)

export const signOuts = tabChannel("sign-outs", Schema.Literal("signedOut"))

/** Succeeds once any tab of this browser has signed out. */
export const signedOutAtom = Atom.make(Stream.runHead(signOuts.messages))
