import { Topic } from "@app/domain/changes/topic"
import { Atom } from "@effect-atom/atom-react"
import * as Reactivity from "@effect/experimental/Reactivity"
import { Effect, Option, Schedule, Schema, Stream } from "effect"
import { runtime } from "../api/api.ts"
import { call } from "../api/calls.ts"
import { inOneTab, tabChannel } from "./tabs.ts"

const changes = tabChannel("changes", Schema.Array(Topic))

/** Has every tab read everything again. */
export const announceAllTopics: Effect.Effect<void> = changes.send(Topic.literals)

const visibleAtom = Atom.make((get) => {
  const update = () => get.refreshSelf()
  document.addEventListener("visibilitychange", update)
  get.addFinalizer(() => document.removeEventListener("visibilitychange", update))
  return document.visibilityState === "visible"
})

const reconnection = Schedule.jittered(Schedule.spaced("2 seconds"))

// A stream's first batch names every topic, so each reconnection catches up by itself.
const relay = call((api) =>
  Stream.runForEach(api.change.watch({}), ({ topics }) => changes.send(topics)),
).pipe(Effect.exit, Effect.repeat(reconnection))

/**
 * A browser allows six connections to a server, so one tab holds the stream and tells the others.
 * A hidden tab gives its turn away, since the browser may put it to sleep.
 */
export const relayAtom = runtime.atom((get) => {
  const visible = get(visibleAtom)
  return Effect.when(inOneTab("relay", relay), () => visible)
})

/** Refreshes this tab's atoms while it is visible, and catches up when it is shown again. */
export const listenerAtom = runtime.atom((get) => {
  const visible = get(visibleAtom)
  const wasHidden = Option.isSome(get.self())
  return Effect.when(Reactivity.invalidate(Topic.literals), () => wasHidden).pipe(
    Effect.andThen(Stream.runForEach(changes.messages, Reactivity.invalidate)),
    Effect.when(() => visible),
  )
})
