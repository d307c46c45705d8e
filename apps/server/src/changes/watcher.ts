import type { Topic } from "@app/domain/app-changes"
import { parts } from "@app/domain/app-parts"
import { may, type Role } from "@app/domain/app-permissions"
import type { SessionError } from "@app/domain/auth/authentication"
import { heartbeatSeconds } from "@app/domain/changes/change-batch"
import type { Staff } from "@app/domain/staff/staff"
import { Boolean, Duration, Effect, MutableRef, Option } from "effect"
import { hasExpired, type Identity } from "../auth/identity.ts"
import { makeInbox } from "./inbox.ts"
import { everything, toBatch, type Notice } from "./notice.ts"

export interface Watch {
  readonly topics: ReadonlyArray<Topic>
  /** Tells who is watching by now, or why they no longer may. */
  readonly identify: Effect.Effect<Identity, typeof SessionError.Type>
}

// Every member reads the names of the staff, and their own sessions and tokens.
const topicsOf = (role: Role): ReadonlyArray<Topic> =>
  parts
    .map(({ topics }) => topics)
    .flat()
    .filter(({ name, needs }) => name === "staff" || may(role, needs))
    .map(({ name }) => name)

/** One stream. It reads its member again only when that member has changed, or has expired. */
export const makeWatcher = Effect.fnUntraced(function* (
  member: Staff,
  { topics, identify }: Watch,
) {
  const inbox = yield* makeInbox
  const stateOf = (identity: Identity) => ({
    identity,
    heard: new Set(topicsOf(identity.member.details.role).filter((it) => topics.includes(it))),
  })
  const state = MutableRef.make(stateOf({ member, hasSecondStep: true, expiresAt: Option.none() }))
  const role = () => MutableRef.get(state).identity.member.details.role
  const hears = ({ topic }: Notice) => MutableRef.get(state).heard.has(topic)

  const recheck = Effect.map(identify, (identity) => MutableRef.set(state, stateOf(identity)))

  const nextBatch = Effect.gen(function* () {
    const arrived = yield* Effect.timeoutOption(inbox.arrival, Duration.seconds(heartbeatSeconds))
    const { notices, accessChanged } = yield* inbox.take
    const roleBefore = role()
    const expired = yield* hasExpired(MutableRef.get(state).identity)
    // Silence may also mean that the server's line to Postgres is down.
    yield* Effect.when(recheck, () => accessChanged || expired || Option.isNone(arrived))
    return toBatch(
      Boolean.match(role() === roleBefore, {
        onTrue: () => notices,
        onFalse: () => everything,
      }).filter(hears),
    )
  })

  return { staffId: member.id, hears, put: inbox.put, nextBatch }
})

export type Watcher = Effect.Effect.Success<ReturnType<typeof makeWatcher>>
