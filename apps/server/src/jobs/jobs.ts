import type { CurrentStaff } from "@app/domain/auth/authentication"
import { JobSchedulerRpcs } from "@app/domain/jobs/job-rpcs"
import { Effect, Layer } from "effect"
import { asSystem } from "../auth/actor.ts"
import { Calendar } from "../calendar/calendar.ts"
import { JobScheduler, ScheduledJobs } from "./job-scheduler.ts"
import type { Job } from "./job.ts"
import { readSchedules } from "./schedules.ts"
import { TicksLive } from "./ticks.ts"

const HandlersLive = JobSchedulerRpcs.toLayer({
  "_job.list": () => JobScheduler.list(),
  "_job.runNow": ({ name }) => JobScheduler.runNow(name),
})

/** Gives each job the services that it uses, from the layers below this one. */
const prepare = Effect.fnUntraced(function* <R>(jobs: ReadonlyArray<Job<R>>) {
  const services = yield* Effect.context<Exclude<R, CurrentStaff>>()
  const ready = jobs.map((job) => ({
    ...job,
    run: asSystem(job.run).pipe(
      Effect.mapInputContext<never, Exclude<R, CurrentStaff>>(() => services),
    ),
  }))
  return yield* readSchedules(ready, yield* Calendar.zone)
})

/** Runs these jobs on their schedules, and answers the admins' calls about them. */
export const JobsLive = <R>(jobs: ReadonlyArray<Job<R>>) =>
  Layer.merge(HandlersLive, TicksLive).pipe(
    Layer.provide(JobScheduler.Default),
    Layer.provide(Layer.effect(ScheduledJobs, prepare(jobs))),
    Layer.provide(Calendar.Default),
  )
