import { NotSignedInError, SessionExpiredError } from "@app/domain/auth/auth-errors"
import { Topic } from "@app/domain/app-changes"
import { parts } from "@app/domain/app-parts"
import { may, Role, type Permission } from "@app/domain/app-permissions"
import type { Feature } from "@app/domain/feature"
import { CurrentStaff } from "@app/domain/auth/authentication"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, ExecutionStrategy, Exit, Mailbox, Option, Schedule, Scope, Stream } from "effect"
import { limits } from "../http/limits.ts"
import { AppTest } from "../testing/app-test.ts"
import { addStaff, signInAs } from "../testing/clients.ts"
import { ChangeService } from "./change-service.ts"
import { untilCaughtUp } from "./testing/caught-up.ts"

const watchAs = Effect.fnUntraced(function* (role: Role) {
  const member = yield* signInAs(role)
  const batches = yield* Mailbox.fromStream(member.rpc.change.watch({ topics: Topic.literals }))
  return { ...member, batches, first: yield* batches.take }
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
      const { first, batches } = yield* watchAs("admin")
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
      const { batches } = yield* watchAs("admin")
      const named = (ids: string) => sql`select pg_notify('changes', ${`staff:${ids}`})`
      const next = Effect.repeat(batches.take, { until: ({ topics }) => topics.length > 0 })
      yield* untilCaughtUp(batches.take)

      yield* sql.withTransaction(Effect.all([named("a,b"), named("b,c"), named("")]))
      yield* Effect.repeat(next, { until: ({ records }) => records["staff"]?.join() === "a,b,c" })
      yield* sql.withTransaction(Effect.all([named("a"), sql`notify changes, 'staff'`]))
      expect(yield* next).toEqual({ topics: ["staff"], records: {} })
    }),
  )

  it.scoped("a stream ends when its session does", () =>
    Effect.gen(function* () {
      const admin = yield* signInAs("admin")
      const { staff, batches } = yield* watchAs("viewer")
      yield* admin.rpc.staff.deactivate(staff)

      expect(yield* Effect.flip(Effect.forever(batches.take))).toBeInstanceOf(NotSignedInError)
    }),
  )

  it.scoped("a busy stream ends when its session expires, which nothing announces", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { staff, batches } = yield* watchAs("viewer")
      yield* sql`notify changes, 'staff'`.pipe(
        Effect.repeat(Schedule.spaced("50 millis")),
        Effect.forkScoped,
      )
      yield* sql`update sessions set expires_at = now() + '2 seconds' where staff_id = ${staff.id}`

      expect(yield* Effect.flip(Effect.forever(batches.take))).toBeInstanceOf(SessionExpiredError)
    }),
  )

  it.scoped("after losing its database connection, the server names every topic again", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { batches } = yield* watchAs("admin")
      const cut = yield* Effect.forEach(
        yield* listeners,
        ({ pid }) => sql`select pg_terminate_backend(${pid})`,
      )
      yield* Effect.repeat(batches.take, { until: namesEveryTopic })

      expect(cut).toHaveLength(1)
      expect(yield* listeners).toHaveLength(1)
    }),
  )

  it.scoped.each(Role.literals)("%s hears of the staff, and of what that role may read", (role) =>
    Effect.gen(function* () {
      const { first } = yield* watchAs(role)
      const readable = parts
        .flatMap(({ topics }: Feature<Permission>) => topics)
        .filter(({ needs }) => may(role, needs))
      expect(new Set(first.topics)).toEqual(new Set(["staff", ...readable.map(({ name }) => name)]))
    }),
  )

  it.scoped("a new role brings its topics, and a stream that names none gets no later ones", () =>
    Effect.gen(function* () {
      const admin = yield* signInAs("admin")
      const { staff, batches, rpc } = yield* watchAs("viewer")
      const { id, version, details } = staff
      yield* admin.rpc.staff.update({ id, version, details: { ...details, role: "admin" } })
      yield* Effect.repeat(batches.take, { until: namesEveryTopic })

      const { topics } = yield* Effect.flatten(Stream.runHead(rpc.change.watch({})))
      expect(topics).toContain("staff")
      expect(topics.filter((topic) => topic.startsWith("_"))).toEqual([])
    }),
  )

  it.scoped("a member's streams are capped, and one that closes makes room", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("viewer")
      const open = Mailbox.fromStream(rpc.change.watch({})).pipe(Effect.flatMap(({ take }) => take))
      const last = yield* Scope.fork(yield* Effect.scope, ExecutionStrategy.sequential)
      yield* Effect.replicateEffect(open, limits.streamsPerMember - 1, { concurrency: 10 })
      yield* Scope.extend(open, last)

      expect(yield* Effect.flip(open)).toMatchObject({ reason: "tooManyStreams" })
      yield* watchAs("viewer")
      yield* Scope.close(last, Exit.void)
      yield* Effect.retry(open, Schedule.spaced("50 millis"))
    }),
  )

  it.scoped("a write wakes only the streams of its topic, and none reads its member again", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { staff } = yield* addStaff("viewer")
      let reads = 0
      const identify = Effect.sync(() => {
        reads += 1
        return { member: staff, hasSecondStep: false, expiresAt: Option.none() }
      })
      const watch = (topics: Array<Topic>) =>
        ChangeService.watch({ topics, identify }).pipe(
          Effect.provideService(CurrentStaff, staff),
          Effect.flatMap(Stream.toPull),
        )
      const quick = yield* watch(["staff"])
      const write = (id: string) => sql`select pg_notify('changes', ${`staff:${id}`})`
      const untilHeard = (id: string) =>
        Effect.repeat(Effect.zipRight(write(id), Effect.timeoutOption(quick, "1 second")), {
          until: (batches) => JSON.stringify(batches).includes(id),
        })
      yield* untilHeard("the first")
      const [slow, unconcerned] = yield* Effect.all([watch(["staff"]), watch([])])
      yield* Effect.all([slow, unconcerned])
      reads = 0

      yield* sql`select pg_notify('changes', 'staff:' || n) from generate_series(1, 1001) as n`
      yield* addStaff("clerk")
      yield* untilHeard("the last")
      expect([...(yield* slow)]).toEqual([{ topics: ["staff"], records: {} }])
      expect(yield* Effect.timeoutOption(unconcerned, "300 millis")).toEqual(Option.none())
      expect(reads).toBe(0)
    }).pipe(Effect.provide(ChangeService.Default)),
  )
})
