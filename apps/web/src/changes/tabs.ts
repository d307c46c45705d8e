import { Duration, Effect, Random, Schedule, Schema, Stream } from "effect"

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
    const silence = calls.messages.pipe(
      Stream.timeout("600 millis"),
      Stream.take(1),
      Stream.flatMap(() => Stream.timeout(calls.messages, patience)),
      Stream.runDrain,
    )
    const callOut = Effect.repeat(calls.send(rank), Schedule.spaced("200 millis"))
    // Two tabs may still step in at once.
    const outranked = calls.messages.pipe(
      Stream.find((other) => other > rank),
      Stream.runDrain,
    )
    const lead = Effect.raceFirst(work, Effect.race(callOut, outranked))
    return yield* silence.pipe(Effect.andThen(lead), Effect.forever)
  })
