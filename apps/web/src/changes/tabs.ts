import {
  Array,
  Duration,
  Effect,
  Mailbox,
  Option,
  Random,
  Schedule,
  Schema,
  type Scope,
} from "effect"

const openChannel = (name: string) =>
  Effect.acquireRelease(
    Effect.sync(() => new BroadcastChannel(name)),
    (channel) => Effect.sync(() => channel.close()),
  )

interface TabChannel<A> {
  readonly send: (message: A) => Effect.Effect<void>
  /** Starts to listen, and yields the effect that waits for the next message. */
  readonly listen: Effect.Effect<Effect.Effect<A>, never, Scope.Scope>
}

/** Messages to every listener in this browser, the sender's own tab included. */
export const tabChannel = <A>(name: string, schema: Schema.Schema<A>): TabChannel<A> => ({
  send: (message) =>
    openChannel(name).pipe(
      Effect.map((channel) => channel.postMessage(message)),
      Effect.scoped,
    ),
  listen: Effect.gen(function* () {
    const inbox = yield* Mailbox.make<A>()
    const channel = yield* openChannel(name)
    // A tab that was opened before an upgrade may speak another dialect.
    channel.addEventListener("message", ({ data }) =>
      inbox.unsafeOfferAll(Array.fromOption(Schema.decodeUnknownOption(schema)(data))),
    )
    return Effect.orDie(inbox.take)
  }),
})

/**
 * Runs `work` in one tab at a time. The leader keeps calling out its rank, and another tab steps in
 * when the calls stop. Web Locks would be shorter, but a page served over plain HTTP has none.
 */
export const inOneTab = <E, R>(
  name: string,
  work: Effect.Effect<unknown, E, R>,
): Effect.Effect<never, E, R> =>
  Effect.gen(function* () {
    const rank = yield* Random.next
    const calls = tabChannel(name, Schema.Number)
    // A lone tab starts soon. A quiet leader may just be busy, so its followers wait, in turn.
    const patience = Duration.seconds(2 + 2 * rank)
    const silence = Effect.flatMap(calls.listen, (next) =>
      Effect.repeat(Effect.timeoutOption(next, patience), { while: Option.isSome }).pipe(
        Effect.whenEffect(Effect.map(Effect.timeoutOption(next, "600 millis"), Option.isSome)),
      ),
    ).pipe(Effect.scoped)
    const callOut = Effect.repeat(calls.send(rank), Schedule.spaced("200 millis"))
    // Two tabs may still step in at once.
    const outranked = Effect.flatMap(
      calls.listen,
      Effect.repeat({ until: (other) => other > rank }),
    ).pipe(Effect.scoped)
    const lead = Effect.raceFirst(work, Effect.race(callOut, outranked))
    return yield* silence.pipe(Effect.andThen(lead), Effect.forever)
  })
