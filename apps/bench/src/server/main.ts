import { Reactivity } from "@effect/experimental"
import { FetchHttpClient } from "@effect/platform"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Record } from "effect"
import type { Report } from "../support/figures.ts"
import { compareViews, personViews } from "./lists.ts"
import { liveUpdates } from "./live.ts"
import { compareSizes } from "./scale.ts"
import { soak } from "./soak.ts"
import { makeStage } from "./stage.ts"
import { scaffoldedLists } from "./tasks.ts"
import { compareThroughput } from "./throughput.ts"
import { smallDatabase } from "./workloads.ts"

const print = (report: Report) =>
  Effect.forEach(Record.toEntries(report), ([title, rows]) =>
    Effect.zipRight(Console.log(title), Console.table(rows)),
  )

/** With names as arguments, only those parts run. */
const part = <E, R>(name: string, measure: Effect.Effect<Report, E, R>) =>
  Console.log(`Measuring ${name}`).pipe(
    Effect.zipRight(Effect.scoped(measure)),
    Effect.flatMap(print),
    Effect.when(() => process.argv.length === 2 || process.argv.includes(name)),
  )

const program = Effect.gen(function* () {
  const small = yield* makeStage(smallDatabase)
  yield* part(
    "scale",
    Effect.gen(function* () {
      const large = yield* makeStage(10 * smallDatabase)
      return {
        ...(yield* compareSizes(small, large)),
        "Lists: a view of persons / the first page": yield* compareViews(large, personViews),
      }
    }),
  )
  yield* part("lists", scaffoldedLists(10 * smallDatabase))
  yield* part("throughput", compareThroughput(small))
  yield* part("live", liveUpdates(small))
  yield* part("soak", soak(small))
})

program.pipe(
  Effect.scoped,
  Effect.provide([NodeContext.layer, FetchHttpClient.layer, Reactivity.layer]),
  NodeRuntime.runMain,
)
