import { ChangeBatch, Topic } from "@app/domain/app-changes"
import { staleKeys } from "@app/domain/changes/keys"
import { Atom } from "@effect-atom/atom-react"
import * as Reactivity from "@effect/experimental/Reactivity"
import { Effect, Mailbox, Option, Schedule, Schema } from "effect"
import { runtime } from "../api/api.ts"
import { call, invalidateTopics } from "../api/calls.ts"
import { inOneTab, tabChannel } from "./tabs.ts"

const changes = tabChannel("changes", Schema.typeSchema(ChangeBatch))

/** Has every tab read everything again. */
export const announceAllTopics: Effect.Effect<void> = changes.send({
  topics: Topic.literals,
  records: {},
})

const visibleAtom = Atom.make((get) => {
  const update = () => get.refreshSelf()
  document.addEventListener("visibilitychange", update)
  get.addFinalizer(() => document.removeEventListener("visibilitychange", update))
  return document.visibilityState === "visible"
})

const reconnection = Schedule.jittered(Schedule.spaced("2 seconds"))

// A stream's first batch names every topic, so each reconnection catches up by itself.
// Its end needs no notice of its own: a read that fails for that reason shows one.
const relay = call((api) =>
  api.change.watch({ topics: Topic.literals }, { asMailbox: true }).pipe(
    Effect.flatMap((batches) => Effect.forever(Effect.flatMap(batches.take, changes.send))),
    Effect.scoped,
  ),
).pipe(Effect.retry(reconnection))

/**
 * A browser allows six connections to a server, so one tab holds the stream and tells the others.
 * A hidden tab gives its turn away, since the browser may put it to sleep.
 */
export const relayAtom = runtime.atom((get) => {
  const visible = get(visibleAtom)
  return Effect.when(inOneTab("relay", relay), () => visible)
})

/** A named record is read again at once. Lists, which any write can stale, once a second at most. */
const listen = Effect.gen(function* () {
  const broadKeys = yield* Mailbox.make<string>()
  yield* broadKeys.takeAll.pipe(
    Effect.flatMap(([keys]) => Reactivity.invalidate([...new Set(keys)])),
    Effect.andThen(Effect.sleep("1 second")),
    Effect.forever,
    Effect.fork,
  )
  const nextBatch = yield* changes.listen
  return yield* Effect.map(nextBatch, staleKeys).pipe(
    Effect.flatMap(({ named, broad }) =>
      Effect.andThen(Reactivity.invalidate(named), broadKeys.offerAll(broad)),
    ),
    Effect.forever,
  )
})

/** Refreshes this tab's atoms while it is visible, and catches up when it is shown again. */
export const listenerAtom = runtime.atom((get) => {
  const visible = get(visibleAtom)
  const wasHidden = Option.isSome(get.self())
  return Effect.when(invalidateTopics(Topic.literals), () => wasHidden).pipe(
    Effect.andThen(listen),
    Effect.when(() => visible),
  )
})
