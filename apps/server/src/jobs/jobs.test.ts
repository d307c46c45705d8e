import { CurrentStaff } from "@app/domain/auth/authentication"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Clock, ConfigProvider, DateTime, Effect, Layer, Logger, Option } from "effect"
import { isSystem } from "../auth/actor.ts"
import { ClusterLive } from "../database/cluster/cluster.ts"
import { DatabaseTest } from "../database/testing/database-test.ts"
import { until } from "../testing/observe.ts"
import { unique } from "../testing/sample.ts"
import { JobTimetable } from "./job-timetable.ts"
import type { Job } from "./job.ts"
import { JobsLive } from "./jobs.ts"
import { removeOldTicks } from "./ticks.ts"

const TimetableTest = Layer.provideMerge(JobTimetable.Default, DatabaseTest)

const makeSchedulerTest = (jobs: ReadonlyArray<Job<CurrentStaff>>) =>
  Layer.fresh(Layer.provide(JobsLive(jobs), ClusterLive))

const startServer = (...jobs: ReadonlyArray<Job<CurrentStaff>>) =>
  Layer.build(makeSchedulerTest(jobs))

const everySecond = "* * * * * *"

const statusOf = ({ name }: Job) => Effect.map(JobTimetable.list([name]), Array.unsafeGet(0))

const untilResultOf = (job: Job, kind: string) =>
  until(
    Effect.map(statusOf(job), ({ lastRun }) => Option.getOrUndefined(lastRun)?.result),
    (result) => JSON.stringify(result ?? {}).includes(kind),
  )

const counting = (schedule: string, work: Effect.Effect<unknown> = Effect.void) => {
  const starts: Array<number> = []
  const run = Effect.zipRight(
    Effect.tap(Clock.currentTimeMillis, (now) => starts.push(now)),
    work,
  )
  const untilRuns = (count: number) =>
    until(Effect.succeed(starts), ({ length }) => length >= count)
  return { name: unique(), schedule, run, starts, untilRuns }
}

layer(TimetableTest, { excludeTestServices: true })("jobs", (it) => {
  it.scoped("run once for each time on two servers, and go on when one has left", () =>
    Effect.gen(function* () {
      const job = counting("*/2 * * * * *")
      yield* Effect.scoped(
        Effect.zipRight(startServer(job), Effect.zipRight(startServer(job), job.untilRuns(3))),
      )
      yield* startServer(job)
      yield* job.untilRuns(job.starts.length + 1)

      const slots = job.starts.slice(0, 3).map((start) => Math.floor(start / 2000))
      expect(new Set(slots).size).toBe(3)
    }),
  )

  it.scoped("run once at the start after days of missed runs", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const missed = counting("0 0 1 1 *")
      const witness = counting(everySecond)
      yield* Effect.scoped(startServer(missed))
      yield* JobTimetable.setNextRun(missed.name, DateTime.unsafeMake("2020-01-01"))
      yield* sql`
        update cluster_messages set deliver_at = 0, last_read = null,
          payload = '{"dateTime":"2020-01-01T00:00:00.000Z"}'
        where not processed`

      yield* Effect.scoped(Effect.zipRight(startServer(missed), untilResultOf(missed, "Succeeded")))
      yield* Effect.all([startServer(missed, witness), startServer(missed, witness)])
      yield* witness.untilRuns(2)

      expect(missed.starts).toHaveLength(1)
      expect(yield* DateTime.isFuture((yield* statusOf(missed)).nextRunAt)).toBe(true)
    }),
  )

  it.scoped("start a run again that their server didn't finish, but never beside it", () =>
    Effect.gen(function* () {
      const endless = counting(everySecond, Effect.never)
      const witness = counting(everySecond)
      yield* Effect.gen(function* () {
        yield* Effect.all([startServer(endless, witness), startServer(endless, witness)])
        yield* witness.untilRuns(3)
        expect(endless.starts).toHaveLength(1)
      }).pipe(Effect.scoped)

      const restarted = { ...endless, run: Effect.succeed("Done.") }
      yield* startServer(restarted)
      expect(yield* untilResultOf(restarted, "Succeeded")).toMatchObject({
        summary: Option.some("Done."),
      })
    }),
  )

  it.scoped("run as System, and a failure is logged under its reference and stops nothing", () =>
    Effect.gen(function* () {
      const logs: Array<string> = []
      const logger = Logger.map(Logger.stringLogger, (line) => logs.push(line))
      const broken = counting(everySecond, Effect.dieMessage("A bad row"))
      const run = Effect.map(CurrentStaff, (actor) => String(isSystem(actor)))
      const sound = { name: unique(), schedule: everySecond, run }
      yield* startServer(broken, sound).pipe(
        Effect.provide(Logger.replace(Logger.defaultLogger, logger)),
      )

      yield* broken.untilRuns(2)
      const [reference = "none"] =
        /[\da-f]{10}/.exec(JSON.stringify(yield* untilResultOf(broken, "Failed"))) ?? []
      expect(logs.find((line) => line.includes(`reference=${reference}`))).toContain("A bad row")
      expect(yield* untilResultOf(sound, "Succeeded")).toMatchObject({
        summary: Option.some("true"),
      })
    }),
  )

  it.scoped("go by TIME_ZONE, and forget the time of a schedule that has changed", () =>
    Effect.gen(function* () {
      const job = counting("0 7 1 1 *")
      const nextIn = (zone: string, schedule: string) =>
        Effect.scoped(startServer({ ...job, schedule })).pipe(
          Effect.withConfigProvider(ConfigProvider.fromJson({ TIME_ZONE: zone })),
          Effect.zipRight(statusOf(job)),
          Effect.map(({ nextRunAt }) => DateTime.formatIso(nextRunAt).slice(5, 16)),
        )
      expect(yield* nextIn("Asia/Tokyo", "0 7 1 1 *")).toBe("12-31T22:00")
      expect(yield* nextIn("UTC", "0 7 1 1 *")).toBe("01-01T07:00")
      expect(yield* nextIn("UTC", "0 8 1 1 *")).toBe("01-01T08:00")
    }),
  )

  it.scoped("stop the start with a sentence for a bad schedule or a name used twice", () =>
    Effect.gen(function* () {
      const job = { name: "Tidy", schedule: "0 7 * * *", run: Effect.void }
      const refusalOf = (...jobs: ReadonlyArray<typeof job>) =>
        Effect.map(Effect.flip(startServer(...jobs)), ({ message }) => message)
      expect(yield* refusalOf({ ...job, schedule: "daily" })).toMatch(/"Tidy" needs a cron/)
      expect(yield* refusalOf({ ...job, schedule: "0 0 30 2 *" })).toMatch(/"Tidy" needs a cron/)
      expect(yield* refusalOf(job, job)).toBe(`Two jobs are named "Tidy".`)
    }),
  )

  it.scoped("leave no old ticks in the cluster's tables, and keep the next one", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const job = counting(everySecond)
      yield* Effect.scoped(Effect.zipRight(startServer(job), job.untilRuns(2)))
      yield* sql`update cluster_messages set deliver_at = 0`
      yield* removeOldTicks.run

      expect(yield* sql`select distinct processed from cluster_messages`).toEqual([
        { processed: false },
      ])
      expect(yield* sql`select from cluster_replies`).toEqual([])
    }),
  )
})
