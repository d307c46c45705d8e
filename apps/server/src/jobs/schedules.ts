import { HttpApiSchema } from "@effect/platform"
import { Cron, Effect, Schema, type DateTime } from "effect"
import type { Job } from "./job.ts"

class InvalidJobError extends Schema.TaggedError<InvalidJobError>()(
  "InvalidJobError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 500 }),
) {}

export interface ScheduledJob extends Job<never> {
  readonly cron: Cron.Cron
}

const withCron = (job: Job<never>, zone: DateTime.TimeZone) =>
  Effect.try({
    try: (): ScheduledJob => {
      const cron = Cron.unsafeParse(job.schedule, zone)
      // Throws for a day that never comes, such as 30 February.
      Cron.next(cron)
      return { ...job, cron }
    },
    catch: () =>
      new InvalidJobError({
        message: `The job "${job.name}" needs a cron schedule such as "0 7 * * *", not "${job.schedule}".`,
      }),
  })

/** A mistake in a job's name or schedule stops the start. */
export const readSchedules = (
  jobs: ReadonlyArray<Job<never>>,
  zone: DateTime.TimeZone,
): Effect.Effect<ReadonlyArray<ScheduledJob>, InvalidJobError> =>
  Effect.forEach(jobs, (job, index) =>
    Effect.filterOrFail(
      withCron(job, zone),
      () => jobs.findIndex(({ name }) => name === job.name) === index,
      () => new InvalidJobError({ message: `Two jobs are named "${job.name}".` }),
    ),
  )
