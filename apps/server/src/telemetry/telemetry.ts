import { HttpMiddleware } from "@effect/platform"
import { Layer } from "effect"

export const TelemetryLive = Layer.mergeAll(
  Layer.locallyScoped(HttpMiddleware.currentTracerDisabledWhen, () => true),
  Layer.setTracerEnabled(false),
)
