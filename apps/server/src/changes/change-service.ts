import { heartbeatSeconds } from "@app/domain/changes/change-batch"
import { Array, Boolean, Duration, Effect, Option, PubSub, Ref, Stream } from "effect"
import { authorize } from "../auth/actor.ts"
import { notifications } from "../database/notifications.ts"
import { channel, everything, parseNotice, toBatch, type Notice } from "./notice.ts"

/** How many notices there have been, and the last of them. */
interface Log {
  readonly count: number
  readonly latest: ReadonlyArray<Notice>
}

const append = (notices: ReadonlyArray<Notice>) => (log: Log) => ({
  count: log.count + notices.length,
  latest: Array.takeRight([...log.latest, ...notices], 1000),
})

const noticesSince = (seen: number, { count, latest }: Log) =>
  Boolean.match(count - seen > latest.length, {
    onTrue: () => everything,
    onFalse: () => Array.takeRight(latest, count - seen),
  })

const noticesIn = Option.match({
  onNone: () => everything,
  onSome: (payload: string) => Array.fromOption(parseNotice(payload)),
})

/**
 * Nothing is queued for a watcher. Whenever it is ready for more, it reads the shared log from
 * where it left off, so a slow one costs no memory and still misses nothing.
 */
export class ChangeService extends Effect.Service<ChangeService>()("ChangeService", {
  accessors: true,
  scoped: Effect.gen(function* () {
    const log = yield* Ref.make<Log>({ count: 0, latest: [] })
    const wakeUps = yield* PubSub.sliding<undefined>(2)

    yield* notifications(channel).pipe(
      Stream.mapConcat(noticesIn),
      Stream.runForEachChunk((notices) =>
        Ref.update(log, append([...notices])).pipe(
          Effect.zipRight(PubSub.publish(wakeUps, undefined)),
          // Under many writes, this takes their notices together.
          Effect.zipRight(Effect.sleep("10 millis")),
        ),
      ),
      Effect.interruptible,
      Effect.forkScoped,
    )

    const watch = Effect.fn("ChangeService.watch")(function* () {
      yield* authorize("read")
      const inbox = yield* PubSub.subscribe(wakeUps)
      const nextLog = inbox.takeBetween(1, 2).pipe(
        Effect.timeoutOption(Duration.seconds(heartbeatSeconds)),
        // Gathers a burst of changes into one batch.
        Effect.delay("200 millis"),
        Effect.zipRight(log),
      )
      return Stream.fromEffect(log).pipe(
        Stream.concat(Stream.repeatEffect(nextLog)),
        Stream.mapAccum(-Infinity, (seen, now) => [now.count, toBatch(noticesSince(seen, now))]),
      )
    })

    return { watch }
  }),
}) {}
