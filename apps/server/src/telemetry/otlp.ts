import { productName } from "@app/domain/product"
import * as OtlpMetrics from "@effect/opentelemetry/OtlpMetrics"
import * as OtlpSerialization from "@effect/opentelemetry/OtlpSerialization"
import * as OtlpTracer from "@effect/opentelemetry/OtlpTracer"
import { FetchHttpClient } from "@effect/platform"
import { Config, Effect, Layer, LogLevel, Option, RuntimeFlags } from "effect"
import { logLevel } from "./logging.ts"

/** Empty counts as unset, which is how a compose file passes on a variable that has no value. */
export const otlpEndpoint: Config.Config<Option.Option<string>> = Config.string(
  "OTEL_EXPORTER_OTLP_ENDPOINT",
).pipe(
  // Before the default, behind which an error no longer knows the setting's name.
  Config.validate({
    message: "Expected a URL such as http://localhost:4318",
    validation: (url) => url === "" || (/^https?:\/\//.test(url) && URL.canParse(url)),
  }),
  Config.withDefault(""),
  Config.map((url) => Option.liftPredicate(url.replace(/\/+$/, ""), (base) => base !== "")),
)

const serviceName = Config.string("OTEL_SERVICE_NAME").pipe(
  Config.withDefault(productName.toLowerCase()),
)

const exportersTo = Effect.fnUntraced(function* (endpoint: string) {
  const options = {
    resource: { serviceName: yield* serviceName },
    shutdownTimeout: "1 second",
  } as const
  return Layer.merge(
    OtlpTracer.layer({ ...options, url: `${endpoint}/v1/traces` }),
    OtlpMetrics.layer({ ...options, url: `${endpoint}/v1/metrics` }),
  )
})

// With nothing to collect them, spans are made only for debugging: they show a defect's callers.
// Nor are fibers counted and timed.
const NoExportersLive = Layer.unwrapEffect(
  Effect.map(logLevel, (level) =>
    Layer.setTracerEnabled(LogLevel.lessThanEqual(level, LogLevel.Debug)),
  ),
).pipe(Layer.merge(RuntimeFlags.disableRuntimeMetrics))

export const OtlpLive = Layer.unwrapEffect(
  Effect.map(
    Effect.flatMap(otlpEndpoint, Effect.transposeMapOption(exportersTo)),
    Option.getOrElse(() => NoExportersLive),
  ),
).pipe(Layer.provide([OtlpSerialization.layerJson, FetchHttpClient.layer]))
