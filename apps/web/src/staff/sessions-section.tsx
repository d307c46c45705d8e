import type { OwnSession } from "@app/domain/staff/own-session"
import { useAtom } from "@effect-atom/atom-react"
import { Option } from "effect"
import type { ReactNode } from "react"
import { Failure } from "../reading/failure.tsx"
import { Remote } from "../reading/remote.tsx"
import { Button } from "../ui/button.tsx"
import { formatMoment } from "../ui/format.ts"
import { Section } from "../ui/section.tsx"
import { Show } from "../ui/show.tsx"
import { endOtherSessionsAtom, endSessionAtom, ownSessionsAtom } from "./staff-atoms.ts"

const timeOf = ({ signedInAt, expiresAt }: OwnSession) =>
  Option.match(signedInAt, {
    onSome: (moment) => `Signed in ${formatMoment(moment)}`,
    onNone: () => `Ends ${formatMoment(expiresAt)}`,
  })

const SessionRow = ({ session }: { readonly session: OwnSession }) => {
  const [result, end] = useAtom(endSessionAtom(session.id))
  return (
    <li className="flex flex-col gap-2 px-4 py-3 sm:px-6">
      <div className="flex items-center justify-between gap-3">
        <p>
          {Option.getOrElse(session.device, () => "Unknown browser or program")}{" "}
          <span className="block text-xs text-muted">{timeOf(session)}</span>
        </p>
        <Show
          when={!session.current}
          otherwise={<span className="badge bg-raised text-muted">This session</span>}
        >
          <Button busy={result.waiting} onClick={() => end()}>
            End
          </Button>
        </Show>
      </div>
      <Failure result={result} />
    </li>
  )
}

const Sessions = ({ sessions }: { readonly sessions: ReadonlyArray<OwnSession> }) => {
  const [result, endOthers] = useAtom(endOtherSessionsAtom)
  return (
    <>
      <ul className="card divide-y">
        {sessions.map((session) => (
          <SessionRow key={session.id} session={session} />
        ))}
      </ul>
      <Failure result={result} />
      <Show when={sessions.length > 1}>
        <Button className="self-end" busy={result.waiting} onClick={() => endOthers()}>
          End all other sessions
        </Button>
      </Show>
    </>
  )
}

export const SessionsSection = (): ReactNode => (
  <Section title="Sessions">
    <Remote atom={ownSessionsAtom}>{(sessions) => <Sessions sessions={sessions} />}</Remote>
  </Section>
)
