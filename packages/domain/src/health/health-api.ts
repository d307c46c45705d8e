import { HttpApiEndpoint, HttpApiGroup, OpenApi } from "@effect/platform"
import { Schema } from "effect"

const Healthy = Schema.Struct({ status: Schema.Literal("ok") })

export class HealthApi extends HttpApiGroup.make("health")
  .add(
    HttpApiEndpoint.get("live", "/health/live")
      .addSuccess(Healthy)
      .annotate(OpenApi.Summary, "The process answers"),
  )
  .add(
    HttpApiEndpoint.get("ready", "/health/ready")
      .addSuccess(Healthy)
      .annotate(OpenApi.Summary, "The database answers too"),
  ) {}
