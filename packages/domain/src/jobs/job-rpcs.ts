import { HttpApiSchema } from "@effect/platform"
import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../auth/authentication.ts"
import { CommonError } from "../calls/common-error.ts"
import { sentence } from "../values/error-fields.ts"
import { JobStatus } from "./job-status.ts"

export class NoSuchJobError extends Schema.TaggedError<NoSuchJobError>()(
  "NoSuchJobError",
  { message: sentence("No job has this name.") },
  HttpApiSchema.annotations({ status: 404 }),
) {}

export class JobSchedulerRpcs extends RpcGroup.make(
  Rpc.make("_job.list", { payload: {}, success: Schema.Array(JobStatus), error: CommonError }),
  // Answers once the run is asked for. A job that is running already isn't run again.
  Rpc.make("_job.runNow", {
    payload: { name: Schema.String },
    error: Schema.Union(NoSuchJobError, CommonError),
  }),
).middleware(RpcAuthentication) {}
