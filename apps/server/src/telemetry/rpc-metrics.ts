import { Duration, Effect, Metric, MetricBoundaries, MetricLabel } from "effect"
import { dual } from "effect/Function"

const calls = Metric.counter("rpc.calls", { description: "RPCs received", incremental: true })

const errors = Metric.counter("rpc.errors", {
  description: "RPCs that failed, by the error's tag",
  incremental: true,
})

const duration = Metric.histogram(
  "rpc.duration",
  MetricBoundaries.exponential({ start: 1, factor: 2, count: 14 }),
  "How long RPCs took",
).pipe(Metric.tagged("unit", "ms"))

export const measureCall: {
  (rpc: string): <A, E extends Error, R>(call: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>
  <A, E extends Error, R>(call: Effect.Effect<A, E, R>, rpc: string): Effect.Effect<A, E, R>
} = dual(2, <A, E extends Error, R>(call: Effect.Effect<A, E, R>, rpc: string) =>
  Effect.gen(function* () {
    yield* Metric.increment(Metric.tagged(calls, "rpc", rpc))
    const [elapsed, exit] = yield* call.pipe(
      Effect.tapError(({ name }) =>
        Metric.increment(
          Metric.taggedWithLabels(errors, [
            MetricLabel.make("rpc", rpc),
            MetricLabel.make("error", name),
          ]),
        ),
      ),
      Effect.exit,
      Effect.timed,
    )
    yield* Metric.update(Metric.tagged(duration, "rpc", rpc), Duration.toMillis(elapsed))
    return yield* exit
  }),
)
