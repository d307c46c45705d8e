import type { Topic } from "@app/domain/app-changes"
import type { SessionError } from "@app/domain/auth/authentication"
import { heartbeatSeconds } from "@app/domain/changes/change-batch"
import type { Staff } from "@app/domain/staff/staff"
import { Boolean, Duration, Effect, MutableRef, Option } from "effect"
import { hasExpired, type Identity } from "../auth/identity.ts"
import { mayReadTopic } from "../auth/readable-topics.ts"
import { makeInbox } from "./inbox.ts"
import { everything, toBatch, type Notice } from "./notice.ts"

export interface Watch {
  readonly topics: ReadonlyArray<Topic>
  /** Tells who is watching by now, or why they no longer may. */
  readonly identify: Effect.Effect<Identity, typeof SessionError.Type>
}

/** One stream. It reads its member again only when that member has changed, or has expired. */
export const makeWatcher = Effect.fnUntraced(function* (
  member: Staff,
  { topics, identify }: Watch,
) {
  const inbox = yield* makeInbox
  const stateOf = (identity: Identity) => ({
    identity,
    heard: new Set(topics.filter((topic) => mayReadTopic(identity.member.details.role, topic))),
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
