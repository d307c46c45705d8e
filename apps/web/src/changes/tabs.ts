import { Effect, Option, Schema, type Scope, Stream } from "effect"
import { constVoid } from "effect/Function"

const openChannel = (name: string) =>
  Effect.acquireRelease(
    Effect.sync(() => new BroadcastChannel(name)),
    (channel) => Effect.sync(() => channel.close()),
  )

interface TabChannel<A> {
  readonly send: (message: A) => Effect.Effect<void>
  readonly messages: Stream.Stream<A>
}

/** Messages to every listener in this browser, the sender's own tab included. */
export const tabChannel = <A>(name: string, schema: Schema.Schema<A>): TabChannel<A> => ({
  send: (message) =>
    openChannel(name).pipe(
      Effect.map((channel) => channel.postMessage(message)),
      Effect.scoped,
    ),
  messages: Stream.scoped(openChannel(name)).pipe(
    Stream.flatMap((channel) => Stream.fromEventListener<MessageEvent>(channel, "message")),
    // A tab that was opened before an upgrade may speak another dialect.
    Stream.filterMap(({ data }) => Schema.decodeUnknownOption(schema)(data)),
  ),
})

const holdLock = (locks: LockManager, name: string) =>
  Effect.gen(function* () {
    const hold = new AbortController()
    const released = new Promise((release) => hold.signal.addEventListener("abort", release))
    yield* Effect.addFinalizer(() => Effect.sync(() => hold.abort()))
    yield* Effect.async((resume) => {
      const onGranted = () => {
        resume(Effect.void)
        return released
      }
      locks.request(name, { signal: hold.signal }, onGranted).catch(constVoid)
    })
  })

/**
 * Waits until no other tab leads, then leads until the scope closes. A page served over plain
 * HTTP has no locks, and there every tab leads at once.
 */
export const lead = (name: string): Effect.Effect<void, never, Scope.Scope> =>
  Effect.suspend(() =>
    Option.match(Option.fromNullable(navigator.locks), {
      onNone: () => Effect.void,
      onSome: (locks) => holdLock(locks, name),
    }),
  )
