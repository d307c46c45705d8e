import { Schema } from "effect"

const Running = Schema.TaggedStruct("Running", {})

const Succeeded = Schema.TaggedStruct("Succeeded", {
  summary: Schema.OptionFromNullOr(Schema.String),
})

/** The reference finds the failure's line in the server's log. */
const Failed = Schema.TaggedStruct("Failed", { reference: Schema.String })

export const JobResult = Schema.Union(Running, Succeeded, Failed)
export type JobResult = typeof JobResult.Type

export const JobStatus = Schema.Struct({
  name: Schema.String,
  schedule: Schema.String,
  timeZone: Schema.String,
  lastRun: Schema.OptionFromNullOr(
    Schema.Struct({ startedAt: Schema.DateTimeUtc, result: JobResult }),
  ),
  nextRunAt: Schema.DateTimeUtc,
})
export type JobStatus = typeof JobStatus.Type
