import { Array, Chunk, Effect, Option, Stream } from "effect"
import { anyMember } from "../auth/actor.ts"
import { makeMemberCap } from "../auth/member-cap.ts"
import { notifications } from "../database/notifications.ts"
import { limits } from "../http/limits.ts"
import { channel, everything, memberIn, mergeNotices, parseNotice } from "./notice.ts"
import { makeWatcher, type Watch, type Watcher } from "./watcher.ts"

const catchUp = ({ put }: Watcher) => put({ notices: everything, accessChanged: true })

/** Passes each write's notice to the streams that it concerns, and wakes no other. */
export class ChangeService extends Effect.Service<ChangeService>()("ChangeService", {
  accessors: true,
  scoped: Effect.gen(function* () {
    const watchers = new Set<Watcher>()
    const takePlace = yield* makeMemberCap({
      limit: limits.streamsPerMember,
      reason: "tooManyStreams",
      message: "You have too many streams of live updates open. Close one first.",
    })

    const deliver = (payloads: ReadonlyArray<string>) => {
      const notices = mergeNotices(Array.filterMap(payloads, parseNotice))
      const members = new Set(Array.filterMap(payloads, memberIn))
      const concerned = [...watchers].filter(
        ({ staffId, hears }) => members.has(staffId) || notices.some(hears),
      )
      return Effect.forEach(concerned, ({ staffId, put }) =>
        put({ notices, accessChanged: members.has(staffId) }),
      )
    }

    yield* notifications(channel).pipe(
      Stream.runForEachChunk((chunk) =>
        Option.match(Option.all(Chunk.toReadonlyArray(chunk)), {
          onSome: deliver,
          onNone: () => Effect.forEach(watchers, catchUp),
          // Gathers a burst of changes into one batch.
        }).pipe(Effect.zipRight(Effect.sleep("200 millis"))),
      ),
      Effect.interruptible,
      Effect.forkScoped,
    )

    const watch = Effect.fn("ChangeService.watch")(function* (request: Watch) {
      yield* takePlace
      const watcher = yield* makeWatcher(yield* anyMember, request)
      yield* Effect.acquireRelease(
        Effect.sync(() => watchers.add(watcher)),
        () => Effect.sync(() => watchers.delete(watcher)),
      )
      yield* catchUp(watcher)
      return Stream.repeatEffect(watcher.nextBatch)
    })

    return { watch }
  }),
}) {}
