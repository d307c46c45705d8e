import { HttpMiddleware } from "@effect/platform"
import { Layer } from "effect"
import { LoggingLive } from "./logging.ts"
import { OtlpLive } from "./otlp.ts"

// The platform's span for a request holds its query string and headers, and so personal data.
const NoPlatformSpansLive = Layer.locallyScoped(
  HttpMiddleware.currentTracerDisabledWhen,
  () => true,
)

export const TelemetryLive = Layer.mergeAll(LoggingLive, OtlpLive, NoPlatformSpansLive)
