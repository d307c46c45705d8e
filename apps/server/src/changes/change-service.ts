import { heartbeatSeconds, Topic } from "@app/domain/changes/topic"
import { Duration, Effect, Option, PubSub, Record, Ref, Schema, Stream } from "effect"
import { Permit } from "../auth/permit.ts"
import { notifications } from "../database/notifications.ts"

/** How often each topic has changed. */
type Revisions = Record<string, number>

const topicsIn = (payload: Option.Option<string>): ReadonlyArray<Topic> =>
  Option.match(payload, {
    onNone: () => Topic.literals,
    onSome: (topic) => [topic].filter(Schema.is(Topic)),
  })

const advance = (topics: ReadonlyArray<Topic>) => (revisions: Revisions) =>
  topics.reduce((next, topic) => Record.modify(next, topic, (count) => count + 1), revisions)

const changedTopics = ([seen, now]: readonly [Option.Option<Revisions>, Revisions]) =>
  Topic.literals.filter((topic) => !Option.exists(seen, (before) => before[topic] === now[topic]))

/**
 * Nothing is queued for a watcher. Whenever it is ready for more, it compares the revisions with
 * those that it saw last, so a slow one costs no memory and still misses nothing.
 */
export class ChangeService extends Effect.Service<ChangeService>()("ChangeService", {
  accessors: true,
  scoped: Effect.gen(function* () {
    const revisions = yield* Ref.make<Revisions>(
      Record.fromIterableWith(Topic.literals, (topic) => [topic, 0]),
    )
    const wakeUps = yield* PubSub.sliding<undefined>(2)

    yield* notifications("changes").pipe(
      Stream.runForEach((payload) =>
        Ref.update(revisions, advance(topicsIn(payload))).pipe(
          Effect.zipRight(PubSub.publish(wakeUps, undefined)),
        ),
      ),
      Effect.interruptible,
      Effect.forkScoped,
    )

    const watch = Effect.fn("ChangeService.watch")(function* () {
      yield* Permit.read
      const inbox = yield* PubSub.subscribe(wakeUps)
      const nextRevisions = inbox.takeBetween(1, 2).pipe(
        Effect.timeoutOption(Duration.seconds(heartbeatSeconds)),
        // Gathers a burst of changes into one batch.
        Effect.delay("200 millis"),
        Effect.zipRight(revisions),
      )
      return Stream.fromEffect(revisions).pipe(
        Stream.concat(Stream.repeatEffect(nextRevisions)),
        Stream.zipWithPrevious,
        Stream.map((pair) => ({ topics: changedTopics(pair) })),
      )
    })

    return { watch }
  }),
}) {}
