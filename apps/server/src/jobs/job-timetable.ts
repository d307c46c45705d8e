import { JobStatus } from "@app/domain/jobs/job-status"
import { SqlClient } from "@effect/sql"
import { DateTime, Effect, Schema } from "effect"
import { soleConnection } from "../database/connection.ts"
import { DatabaseUrl } from "../database/database-url.ts"
import { allRows, execute, onlyRow } from "../database/rows.ts"
import { explainSqlError } from "../database/sql-errors.ts"

type LastRun = JobStatus["lastRun"]

const encodeLastRun = Schema.encodeSync(Schema.parseJson(JobStatus.fields.lastRun))

/** When each job is due, and how its last run went. All servers go by this. */
export class JobTimetable extends Effect.Service<JobTimetable>()("JobTimetable", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const url = yield* DatabaseUrl

    /** A job whose schedule is as it was keeps its time, which may have passed. */
    const enter = Effect.fn("JobTimetable.enter")((job: Omit<JobStatus, "lastRun">) =>
      execute(sql`
        insert into _jobs ${sql.insert({ ...job, nextRunAt: DateTime.formatIso(job.nextRunAt) })}
        on conflict (name) do update
        set schedule = excluded.schedule, time_zone = excluded.time_zone,
          next_run_at = excluded.next_run_at
        where (_jobs.schedule, _jobs.time_zone) <> (excluded.schedule, excluded.time_zone)
      `),
    )

    const list = Effect.fn("JobTimetable.list")((names: ReadonlyArray<string>) =>
      sql`select * from _jobs where name = any(${names}) order by name`.pipe(allRows(JobStatus)),
    )

    const listDue = Effect.fn("JobTimetable.listDue")((now: DateTime.Utc) =>
      sql`select name from _jobs where next_run_at <= ${DateTime.formatIso(now)}`.pipe(
        allRows(Schema.pluck(JobStatus, "name")),
      ),
    )

    const setNextRun = Effect.fn("JobTimetable.setNextRun")((name: string, time: DateTime.Utc) =>
      execute(sql`update _jobs set next_run_at = ${DateTime.formatIso(time)} where name = ${name}`),
    )

    const setLastRun = Effect.fn("JobTimetable.setLastRun")((name: string, run: LastRun) =>
      execute(sql`update _jobs set last_run = ${encodeLastRun(run)} where name = ${name}`),
    )

    /** Whether the job was free. It is held until the scope closes, or this server dies. */
    const tryLock = Effect.fn("JobTimetable.tryLock")(function* (name: string) {
      const own = yield* soleConnection(url).pipe(Effect.catchTag("SqlError", explainSqlError))
      const { locked } = yield* own`
        select pg_try_advisory_lock(hashtext('_jobs'), hashtext(${name})) as locked
      `.pipe(onlyRow(Schema.Struct({ locked: Schema.Boolean })))
      return locked
    })

    return { enter, list, listDue, setNextRun, setLastRun, tryLock }
  }),
}) {}
