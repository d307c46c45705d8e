import type { JobResult } from "@app/domain/jobs/job-status"
import { Cause, DateTime, Effect, Option, Predicate } from "effect"
import { Calendar } from "../calendar/calendar.ts"
import { transactions } from "../database/transaction.ts"
import { reportDefect } from "../telemetry/defects.ts"
import { JobTimetable } from "./job-timetable.ts"
import { nextRun } from "./next-run.ts"
import type { ScheduledJob } from "./schedules.ts"

const resultOf = ({ run }: ScheduledJob): Effect.Effect<JobResult> =>
  Effect.matchCauseEffect(run, {
    onSuccess: (value) =>
      Effect.succeed({
        _tag: "Succeeded",
        summary: Option.liftPredicate(value, Predicate.isString),
      } as const),
    onFailure: (cause) =>
      Effect.map(
        reportDefect(Cause.squash(cause)),
        ({ reference }) => ({ _tag: "Failed", reference }) as const,
      ),
  })

/** Runs a job once for each time that it is due, however many servers try. */
export class JobRunner extends Effect.Service<JobRunner>()("JobRunner", {
  accessors: true,
  dependencies: [JobTimetable.Default, Calendar.Default],
  effect: Effect.gen(function* () {
    const timetable = yield* JobTimetable
    const { zone } = yield* Calendar
    const inTransaction = yield* transactions

    const nextRunOf = ({ cron }: ScheduledJob) =>
      Effect.map(DateTime.now, (now) => nextRun(cron, DateTime.setZone(now, zone)))

    const enter = Effect.fn("JobRunner.enter")(function* (job: ScheduledJob) {
      const { name, schedule } = job
      const timeZone = DateTime.zoneToString(zone)
      yield* timetable.enter({ name, schedule, timeZone, nextRunAt: yield* nextRunOf(job) })
    })

    // The job stays due until its run has ended, so a run that is cut short starts again.
    const run = Effect.fnUntraced(function* (job: ScheduledJob) {
      const startedAt = yield* DateTime.now
      yield* timetable.setLastRun(job.name, Option.some({ startedAt, result: { _tag: "Running" } }))
      const result = yield* resultOf(job)
      yield* Effect.all([
        timetable.setLastRun(job.name, Option.some({ startedAt, result })),
        timetable.setNextRun(job.name, yield* nextRunOf(job)),
      ]).pipe(inTransaction)
    })

    const isDue = Effect.fnUntraced(function* ({ name }: ScheduledJob) {
      return (yield* timetable.listDue(yield* DateTime.now)).includes(name)
    })

    const runIfDue = Effect.fn("JobRunner.runIfDue")((job: ScheduledJob) =>
      run(job).pipe(
        Effect.whenEffect(isDue(job)),
        Effect.whenEffect(timetable.tryLock(job.name)),
        Effect.scoped,
        Effect.asVoid,
        Effect.annotateLogs({ job: job.name }),
      ),
    )

    return { enter, runIfDue }
  }),
}) {}
