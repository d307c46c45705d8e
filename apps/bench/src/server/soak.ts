import { Effect, Record } from "effect"
import { median, target } from "../support/figures.ts"
import { load } from "./load.ts"
import type { Stage } from "./stage.ts"
import { workloads } from "./workloads.ts"

/** Five minutes of every workload in turn, on a server that has just started. */
export const soak = Effect.fnUntraced(function* (stage: Stage) {
  const server = yield* stage.start("ours")
  const tenSeconds = Effect.forEach(Record.values(workloads), (it) => load(server, it, "2 seconds"))
  const minute = Effect.map(Effect.replicateEffect(tenSeconds, 6), (runs) =>
    median(runs.flat().map(({ megabytes }) => megabytes)),
  )
  const minutes = yield* Effect.replicateEffect(minute, 5)

  const growth = (minutes.at(-1) ?? NaN) / (minutes.at(0) ?? NaN)
  return {
    "Soak: the median resident memory of each minute, in MB": minutes.map(Math.round),
    "Soak: target": { "last minute / first": target(growth, 1.1) },
  }
})
