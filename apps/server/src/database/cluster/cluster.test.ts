import { Workflow } from "@effect/workflow"
import { expect, layer } from "@effect/vitest"
import { Effect, Layer, Logger, LogLevel, Schema } from "effect"
import { DatabaseUrlTest } from "../testing/database-url-test.ts"
import { ClusterLive } from "./cluster.ts"

const WhoRuns = Workflow.make({
  name: "WhoRuns",
  payload: { key: Schema.String },
  success: Schema.Number,
  idempotencyKey: ({ key }) => key,
})

const makeServerTest = (number: number) =>
  WhoRuns.toLayer(() => Effect.succeed(number)).pipe(Layer.provideMerge(ClusterLive), Layer.fresh)

layer(DatabaseUrlTest, { excludeTestServices: true })("the cluster", (it) => {
  it.scoped("lets servers start together on an empty database, and shares work among them", () =>
    Effect.gen(function* () {
      const servers = Layer.build(Layer.merge(makeServerTest(1), makeServerTest(2)))
      const workers = Effect.suspend(() => WhoRuns.execute({ key: crypto.randomUUID() })).pipe(
        Effect.replicateEffect(8, { concurrency: 4 }),
        Effect.map((numbers) => new Set(numbers)),
        Effect.provide(yield* servers),
      )
      // The first to join has all the work, until it has heard of the other.
      const seen = yield* Effect.repeat(workers, { until: (numbers) => numbers.size > 1 })
      expect(seen).toEqual(new Set([1, 2]))
    }).pipe(Logger.withMinimumLogLevel(LogLevel.None)),
  )
})
