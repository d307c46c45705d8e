import { ClusterCron } from "@effect/cluster"
import { SqlClient } from "@effect/sql"
import { Array, Cron, DateTime, Duration, Effect, Layer } from "effect"
import { execute } from "../database/rows.ts"
import { JobScheduler, ScheduledJobs } from "./job-scheduler.ts"
import type { Job } from "./job.ts"

const name = "jobs"

// Every minute, or more often for a schedule that names seconds.
const tickFor = (crons: ReadonlyArray<Cron.Cron>) => {
  const seconds = Array.range(0, 59).filter((second) =>
    crons.some((cron) => cron.seconds.size === 0 || cron.seconds.has(second)),
  )
  return Cron.unsafeParse(`${[0, ...seconds].join()} * * * * *`, "UTC")
}

/**
 * One server of the cluster looks for due jobs at each tick, and at the start if ticks were missed.
 * A `ClusterCron` for each job won't do: in a zone that repeats an hour it can schedule a time that
 * has passed, and then never runs again, and after a change of schedule it keeps its old time too.
 */
export const TicksLive = Layer.unwrapEffect(
  Effect.map(ScheduledJobs, (jobs) =>
    ClusterCron.make({
      name,
      cron: tickFor(jobs.map(({ cron }) => cron)),
      execute: JobScheduler.startDue(),
      skipIfOlderThan: Duration.weeks(5200),
    }),
  ),
)

/** The cluster keeps each tick as a message with a reply, for good. */
export const removeOldTicks = {
  name: "Remove the scheduler's old ticks",
  schedule: "20 * * * *",
  run: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const before = DateTime.subtractDuration(yield* DateTime.now, "1 hour")
    yield* execute(sql`
      with ticks as (
        delete from cluster_messages
        where entity_type = ${`ClusterCron/${name}`} and processed
          and deliver_at < ${before.epochMillis}
        returning id
      )
      delete from cluster_replies where request_id in (select id from ticks)
    `)
  }),
} satisfies Job
