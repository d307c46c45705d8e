import type { Staff } from "@app/domain/staff/staff"
import { clearDrafts } from "@app/form"
import { Result, useAtomMount, useAtomValue } from "@effect-atom/atom-react"
import { Option } from "effect"
import { lazy, type ReactNode, useEffect, useState } from "react"
import { isSessionOver } from "../api/calls.ts"
import { Remote } from "../reading/remote.tsx"
import { listenerAtom, relayAtom } from "../changes/change-atoms.ts"
import { Loading } from "../ui/loading.tsx"
import { OnDemand } from "../ui/on-demand.tsx"
import { Show } from "../ui/show.tsx"
import { meAtom, mustSetUpTwoStepAtom, signedOutAtom } from "./auth-atoms.ts"
import { claimDrafts } from "./claim-drafts.ts"
import { Entrance } from "./entrance.tsx"

const SignInPage = lazy(() => import("./sign-in-page.tsx"))
const SignInDialog = lazy(() => import("./sign-in-dialog.tsx"))
const TwoStepPage = lazy(() => import("./two-step-page.tsx"))

/** Loading the page again is the one sure way to leave nothing of a session in memory. */
const Restart = () => {
  useEffect(() => {
    clearDrafts()
    location.replace("/")
  }, [])
  return <Loading />
}

const LiveUpdates = () => {
  useAtomMount(relayAtom)
  return null
}

interface SessionProps {
  readonly me: Staff
  readonly over: boolean
  readonly children: ReactNode
}

// Once the session is over, the page is hidden. It stays mounted, so its forms keep their text.
const Session = ({ me, over, children }: SessionProps) => {
  const [owner] = useState(() => {
    // Before the page is rendered, which is when a form looks for its draft.
    claimDrafts(me.id)
    return me.id
  })
  const signedOut = Result.isSuccess(useAtomValue(signedOutAtom))
  const mustSetUp = useAtomValue(mustSetUpTwoStepAtom)
  return (
    <Show when={me.id === owner && !signedOut} otherwise={<Restart />}>
      <div hidden={over}>
        <Show when={mustSetUp} otherwise={children}>
          <TwoStepPage />
        </Show>
      </div>
      <Show when={over} otherwise={<LiveUpdates />}>
        <OnDemand>
          <SignInDialog email={me.details.email} />
        </OnDemand>
      </Show>
    </Show>
  )
}

interface SessionGateProps {
  readonly signInHelp: ReactNode
  readonly children: (me: Staff) => ReactNode
}

export const SessionGate = (props: SessionGateProps): ReactNode => {
  useAtomMount(listenerAtom)
  const result = useAtomValue(meAtom)
  return Option.match(Result.value(result), {
    onSome: (me) => (
      <Session me={me} over={Option.exists(Result.error(result), isSessionOver)}>
        {props.children(me)}
      </Session>
    ),
    onNone: () =>
      Result.builder(result)
        .onInitial(() => <Loading />)
        .onErrorTag(["NotSignedInError", "SessionExpiredError"], () => (
          <SignInPage help={props.signInHelp} />
        ))
        .orElse(() => (
          <Entrance title="Can't open the app">
            <Remote atom={meAtom}>{() => null}</Remote>
          </Entrance>
        )),
  })
}
