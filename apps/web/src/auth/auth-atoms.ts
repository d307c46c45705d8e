import { Atom, Result } from "@effect-atom/atom-react"
import { Effect, Option, Schema } from "effect"
import { Api } from "../api/api.ts"
import { live, query, sessionKey } from "../api/calls.ts"
import { retried } from "../api/retried.ts"
import { tabChannel } from "../changes/tabs.ts"

// Not a `query`, whose failure invalidates `sessionKey`: this one would then ask for ever.
export const meAtom = Atom.keepAlive(
  live(["staff", sessionKey], () => retried(Effect.flatMap(Api, (api) => api.staff.me({})))),
)

export const signOuts = tabChannel("sign-outs", Schema.Literal("signedOut"))

/** Succeeds once any tab of this browser has signed out. */
export const signedOutAtom = Atom.make(Effect.flatten(signOuts.listen))

export const twoStepAtom = query(["staff"], (api) => api.staff.twoStep({}))

/** Stays true until the page is loaded again, since the recovery codes come after the set-up. */
export const mustSetUpTwoStepAtom = Atom.make((get): boolean => {
  const status = Result.value(get(twoStepAtom))
  const isOwed = Option.exists(status, ({ required, enabled }) => required && !enabled)
  return isOwed || Option.contains(get.self(), true)
})
