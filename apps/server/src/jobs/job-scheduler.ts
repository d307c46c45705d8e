import { NoSuchJobError } from "@app/domain/jobs/job-rpcs"
import { Array, Context, DateTime, Effect, FiberSet } from "effect"
import { authorize } from "../auth/actor.ts"
import { logEvent } from "../auth/log-event.ts"
import { orFail } from "../database/lookups.ts"
import { JobRunner } from "./job-runner.ts"
import { JobTimetable } from "./job-timetable.ts"
import type { ScheduledJob } from "./schedules.ts"

export class ScheduledJobs extends Context.Tag("ScheduledJobs")<
  ScheduledJobs,
  ReadonlyArray<ScheduledJob>
>() {}

/** Starts each job in a fiber of its own, so that a slow one holds up no other job and no call. */
export class JobScheduler extends Effect.Service<JobScheduler>()("JobScheduler", {
  accessors: true,
  dependencies: [JobRunner.Default, JobTimetable.Default],
  scoped: Effect.gen(function* () {
    const runner = yield* JobRunner
    const timetable = yield* JobTimetable
    const jobs = yield* ScheduledJobs
    const fork = yield* FiberSet.makeRuntime()

    yield* Effect.forEach(jobs, runner.enter)

    const start = (job: ScheduledJob) =>
      runner.runIfDue(job).pipe(
        Effect.tapErrorCause((cause) => Effect.logWarning("A job will be tried again", cause)),
        Effect.interruptible,
        fork,
      )

    const startDue = Effect.fn("JobScheduler.startDue")(function* () {
      const due = yield* timetable.listDue(yield* DateTime.now)
      jobs.filter(({ name }) => due.includes(name)).forEach(start)
    })

    const list = Effect.fn("JobScheduler.list")(function* () {
      yield* authorize("manageStaff")
      return yield* timetable.list(jobs.map(({ name }) => name))
    })

    const runNow = Effect.fn("JobScheduler.runNow")(function* (name: string) {
      yield* authorize("manageStaff")
      const job = yield* Effect.succeed(Array.findFirst(jobs, (job) => job.name === name)).pipe(
        orFail(() => new NoSuchJobError()),
      )
      yield* timetable.setNextRun(name, yield* DateTime.now)
      yield* logEvent("job.requested", { job: name })
      start(job)
    })

    return { startDue, list, runNow }
  }),
}) {}
