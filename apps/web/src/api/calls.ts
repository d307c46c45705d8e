import type { Topic } from "@app/domain/app-changes"
import { type Key, staleKeys } from "@app/domain/changes/keys"
import { type Atom, Result } from "@effect-atom/atom-react"
import * as Reactivity from "@effect/experimental/Reactivity"
import { Effect } from "effect"
import { isSessionOver, nextResult } from "./answers.ts"
import { Api, type Client, runtime } from "./api.ts"
import { maySharePost } from "./protocol.ts"
import { recovery, retried } from "./retried.ts"
import { announceSave, followSaves } from "./saves.ts"

export type Call<A, E> = Effect.Effect<A, E, Api | Reactivity.Reactivity>

/** Invalidated when a call finds the session gone, so that the app asks who is signed in. */
export const sessionKey = "session"

export { isSessionOver } from "./answers.ts"

/** @public */
export const watchingSession = <A, E, R>(
  sent: Effect.Effect<A, E, R>,
): Effect.Effect<A, E, R | Reactivity.Reactivity> =>
  Effect.tapError(sent, (error) =>
    Effect.when(Reactivity.invalidate([sessionKey]), () => isSessionOver(error)),
  )

export const call = <A, E>(send: (api: Client) => Effect.Effect<A, E>): Call<A, E> =>
  Effect.flatMap(Api, send).pipe(watchingSession)

type ReadKey = Key<Topic> | typeof sessionKey

/** A latch that starts open, and opens again whenever one of the keys is invalidated. */
const staleLatch = Effect.fnUntraced(function* (keys: ReadonlyArray<ReadKey>) {
  const reactivity = yield* Reactivity.Reactivity
  const stale = yield* Effect.makeLatch(true)
  const unregister = reactivity.unsafeRegister(keys, () => stale.unsafeOpen())
  yield* Effect.addFinalizer(() => Effect.sync(unregister))
  return stale
})

/**
 * An atom that reads again whenever one of its keys is invalidated, and until an outage is over.
 * `Atom.withReactivity` would interrupt the read under way, so a slow one would never finish during
 * a run of changes.
 */
export const live = <A, E>(
  keys: ReadonlyArray<ReadKey>,
  read: (get: Atom.Context) => Call<A, E>,
): Atom.Atom<Result.Result<A, E>> =>
  runtime.atom(
    Effect.fnUntraced(function* (get: Atom.Context) {
      const stale = yield* staleLatch(keys)
      const reading = Effect.locally(read(get), maySharePost, true)

      const shown = () => get.self<Result.Result<A, E>>()
      yield* followSaves(shown, (saved) => get.setSelf(Result.success(saved)))

      const readAndShow = Effect.gen(function* () {
        yield* stale.close
        const exit = yield* Effect.exit(reading)
        get.setSelf(nextResult(shown(), exit))
        return yield* exit
      })

      // A failure is on the page by now, and must not end the loop.
      const refresh = readAndShow.pipe(Effect.retry(recovery), Effect.exit)

      return yield* refresh.pipe(stale.whenOpen, Effect.forever)
    }),
  )

/** A read that stays current: with whole topics, or with one record by `about(id, topics)`. */
export const query = <A, E>(
  keys: ReadonlyArray<Key<Topic>>,
  send: (api: Client) => Effect.Effect<A, E>,
): Atom.Atom<Result.Result<A, E>> => live(keys, () => retried(call(send)))

export const invalidateTopics = (
  topics: ReadonlyArray<Topic>,
): Effect.Effect<void, never, Reactivity.Reactivity> =>
  Reactivity.invalidate(staleKeys({ topics, records: {} }).broad)

/** A write, sent once. Even its failure can mean that its topics have changed. */
export const mutation =
  <Input, A, E>(
    topics: ReadonlyArray<Topic>,
    send: (api: Client, input: Input) => Effect.Effect<A, E>,
  ) =>
  (input: Input): Call<A, E> =>
    call((api) => send(api, input)).pipe(
      Effect.tap(announceSave),
      Effect.ensuring(invalidateTopics(topics)),
    )
