import type { ChangeBatch } from "@app/domain/app-changes"
import { about, staleKeys } from "@app/domain/changes/keys"
import { PersonId } from "@app/domain/features/persons/person"
import { limits } from "@app/server/http/limits"
import { clientsFor, type RemoteRpc } from "@app/server/testing/remote-client"
import { Array, Duration, Effect, Mailbox, Option, Schedule, Stream } from "effect"
import { median, rounded, target } from "../support/figures.ts"
import { newMember } from "./members.ts"
import { personId } from "./seed.ts"
import type { Stage } from "./stage.ts"

const [pages, writesPerSecond, seconds] = [200, 50, 10]

/** What a person's page reads, and the topics of each read. */
const readsOf = (rpc: RemoteRpc, id: PersonId) =>
  [
    [["persons"], Effect.asVoid(rpc.person.get({ id }))],
    [["serviceAccounts"], Effect.asVoid(rpc.serviceAccount.list({ personId: id }))],
    [
      ["persons", "serviceAccounts"],
      Effect.asVoid(rpc.history.list({ personId: id, cursor: Option.none(), limit: 10 })),
    ],
  ] satisfies Array<[Array<string>, Effect.Effect<void, Error>]>

const newViewer = Effect.fnUntraced(function* (url: string, admin: RemoteRpc) {
  return (yield* clientsFor(url, { cookie: yield* newMember(url, admin, "viewer") })).rpc
})

/**
 * Each page has a stream of its own, and decides what to read again by the client's own functions.
 * The reads that the same batches would cause if they named only topics are counted, not made.
 */
export const liveUpdates = Effect.fnUntraced(function* (stage: Stage) {
  const { url, cookies } = yield* stage.start("ours")
  const { rpc } = yield* clientsFor(url, { cookie: Array.unsafeGet(cookies, 0) })
  // A member may hold only so many streams.
  const viewers = yield* Effect.replicateEffect(
    newViewer(url, rpc),
    pages / limits.streamsPerMember,
  )
  const reads = { byRecord: 0, byTopic: 0 }
  const refreshed = yield* Mailbox.make<PersonId>()
  const idOf = (n: number) => PersonId.make(personId(n))

  const follow = (viewer: RemoteRpc, id: PersonId) => (batch: ChangeBatch) => {
    const { named, broad } = staleKeys(batch)
    const isStale = (key: string) => named.includes(key) || broad.includes(key)
    const all = readsOf(viewer, id)
    const stale = all.filter(([topics]) => about(id, topics).some(isStale))
    reads.byTopic += all.filter(([topics]) => topics.some(isStale)).length
    reads.byRecord += stale.length
    return Effect.all(
      stale.map(([, read]): Effect.Effect<void, Error> => read),
      { concurrency: 3 },
    ).pipe(Effect.andThen(Effect.when(refreshed.offer(id), () => stale.length > 0)))
  }
  const write = (id: PersonId) => Effect.flatMap(rpc.person.get({ id }), rpc.person.update)

  yield* Effect.forEach(Array.range(1, pages).map(idOf), (id, page) => {
    const viewer = Array.unsafeGet(viewers, page % viewers.length)
    return Effect.forkScoped(Stream.runForEach(viewer.change.watch({}), follow(viewer, id)))
  })
  yield* refreshed.takeN(pages)
  Object.assign(reads, { byRecord: 0, byTopic: 0 })

  const writeToOthers = Stream.range(1, writesPerSecond * seconds).pipe(
    Stream.schedule(Schedule.fixed(1000 / writesPerSecond)),
    Stream.mapEffect((n) => write(idOf(pages + n)), { concurrency: "unbounded" }),
    Stream.runDrain,
  )
  const [took] = yield* Effect.timed(writeToOthers)
  const { byRecord, byTopic } = reads

  const timeToShow = (n: number) =>
    Effect.timed(Effect.andThen(write(idOf(n)), refreshed.take)).pipe(Effect.delay("170 millis"))
  yield* Effect.forkScoped(Effect.forever(writeToOthers))
  const delays = (yield* Effect.forEach(Array.range(1, 20), timeToShow)).map(([it]) =>
    Duration.toMillis(it),
  )

  return {
    [`Live updates: ${pages} open pages, under writes to other records`]: {
      "writes a second": rounded((writesPerSecond * seconds) / Duration.toSeconds(took)),
      "reads, if batches named only topics": byTopic,
      reads: byRecord,
      "median ms until a watched write shows": Math.round(median(delays)),
    },
    "Live updates: targets": {
      "reads / reads by topic": target(byRecord / byTopic, 0.1),
      "the slowest ms until a watched write shows": target(Math.max(...delays), 500),
    },
  }
})
