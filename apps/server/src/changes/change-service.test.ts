import { NotSignedInError, SessionExpiredError } from "@app/domain/auth/auth-errors"
import { Topic } from "@app/domain/app-changes"
import { CurrentStaff } from "@app/domain/auth/authentication"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Mailbox, Schedule, Stream } from "effect"
import { AppTest } from "../testing/app-test.ts"
import { addStaff, signInAs } from "../testing/clients.ts"
import { ChangeService } from "./change-service.ts"

const watchAsViewer = Effect.gen(function* () {
  const viewer = yield* signInAs("viewer")
  const batches = yield* Mailbox.fromStream(viewer.rpc.change.watch({}))
  return { ...viewer, batches, first: yield* batches.take }
})

const listeners = Effect.flatMap(
  SqlClient.SqlClient,
  (sql) => sql<{ pid: number }>`
    select pid from pg_stat_activity
    where datname = current_database() and application_name = 'listen changes'
  `,
)

const namesEveryTopic = ({ topics }: { topics: ReadonlyArray<Topic> }) =>
  topics.length === Topic.literals.length

layer(AppTest, { excludeTestServices: true })("live updates", (it) => {
  it.scoped("start with every topic, then name the one that changed", () =>
    Effect.gen(function* () {
      const { first, batches } = yield* watchAsViewer
      yield* addStaff("clerk")

      expect(first.topics).toEqual(Topic.literals)
      expect(
        yield* Effect.repeat(batches.take, { until: ({ topics }) => topics.length === 1 }),
      ).toEqual({ topics: ["staff"], records: {} })
    }),
  )

  it.scoped("a batch names the records, unless one of its notices names none", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { batches } = yield* watchAsViewer
      const named = (ids: string) => sql`select pg_notify('changes', ${`staff:${ids}`})`
      const next = Effect.repeat(batches.take, { until: ({ topics }) => topics.length > 0 })

      yield* sql.withTransaction(Effect.all([named("a,b"), named("b,c"), named("")]))
      yield* Effect.repeat(next, { until: ({ records }) => records["staff"]?.join() === "a,b,c" })
      yield* sql.withTransaction(Effect.all([named("a"), sql`notify changes, 'staff'`]))
      expect(yield* next).toEqual({ topics: ["staff"], records: {} })
    }),
  )

  it.scoped("a stream ends when its session does", () =>
    Effect.gen(function* () {
      const admin = yield* signInAs("admin")
      const { staff, batches } = yield* watchAsViewer
      yield* admin.rpc.staff.deactivate(staff)

      expect(yield* Effect.flip(Effect.forever(batches.take))).toBeInstanceOf(NotSignedInError)
    }),
  )

  it.scoped("a busy stream ends when its session expires, which nothing announces", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { staff, batches } = yield* watchAsViewer
      yield* sql`notify changes, 'other'`.pipe(
        Effect.repeat(Schedule.spaced("50 millis")),
        Effect.forkScoped,
      )
      yield* Effect.repeat(batches.take, { until: ({ topics }) => topics.length === 0 })
      yield* sql`update sessions set expires_at = now() where staff_id = ${staff.id}`

      expect(yield* Effect.flip(Effect.forever(batches.take))).toBeInstanceOf(SessionExpiredError)
    }),
  )

  it.scoped("after losing its database connection, the server names every topic again", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { batches } = yield* watchAsViewer
      const cut = yield* Effect.forEach(
        yield* listeners,
        ({ pid }) => sql`select pg_terminate_backend(${pid})`,
      )
      yield* Effect.repeat(batches.take, { until: namesEveryTopic })

      expect(cut).toHaveLength(1)
      expect(yield* listeners).toHaveLength(1)
    }),
  )

  it.scoped("a reader that falls a thousand changes behind gets one batch for them all", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { staff } = yield* addStaff("viewer")
      const watch = Effect.flatMap(
        Effect.provideService(ChangeService.watch(), CurrentStaff, staff),
        Stream.toPull,
      )
      yield* Effect.repeat(listeners, {
        until: (all) => all.length === 2,
        schedule: Schedule.spaced("20 millis"),
      })
      const [slow, quick] = yield* Effect.all([watch, watch])
      yield* Effect.all([slow, quick])

      yield* Effect.replicateEffect(sql`notify changes, 'staff'`, 1001)
      yield* Effect.repeat(quick, {
        until: (batches) => [...batches].every((it) => it.topics.length === 0),
      })

      expect([...(yield* slow)].flatMap(({ topics }) => topics)).toContain("staff")
      expect([...(yield* slow)]).toEqual([{ topics: [], records: {} }])
    }).pipe(Effect.provide(ChangeService.Default)),
  )
})
