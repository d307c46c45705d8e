import { Array, Effect, Record } from "effect"
import { atLeast, median, rounded } from "../support/figures.ts"
import { contenders, type Contender } from "./contenders.ts"
import { load, type Figures } from "./load.ts"
import type { Server, Stage } from "./stage.ts"
import { workloads, type Workload } from "./workloads.ts"

const rounds = 9

const mustReach = { get: 0.8, list: 0.6, search: 0.6, create: 0.8, update: 0.8 }

type Medians = (contender: Contender, figure: keyof Figures) => number

const race = Effect.fnUntraced(function* (servers: ReadonlyArray<Server>, workload: Workload) {
  // V8 takes thousands of calls to optimise a path.
  yield* Effect.forEach(servers, (server) => load(server, workload, "15 seconds"))
  // Each round starts with another server, so that a busy moment favours none.
  const order = Array.range(1, rounds).flatMap((round) => Array.rotate(servers, round))
  const runs = yield* Effect.forEach(order, (server) =>
    Effect.map(load(server, workload, "2 seconds"), (figures) => ({ ...server, figures })),
  )
  const medians: Medians = (contender, figure) =>
    median(runs.filter((run) => run.contender === contender).map((run) => run.figures[figure]))
  return medians
})

const ratios = (of: Medians) => {
  const against = (peer: Contender, figure: keyof Figures) =>
    rounded(of("ours", figure) / of(peer, figure))
  return {
    ...Record.fromIterableWith(contenders, (it) => [`${it}/s`, Math.round(of(it, "perSecond"))]),
    "/ Fastify": against("Fastify", "perSecond"),
    "p99 / tRPC": against("tRPC", "p99Ms"),
    "CPU / tRPC": against("tRPC", "cpuMsPerCall"),
    "memory / tRPC": against("tRPC", "megabytes"),
  }
}

export const compareThroughput = Effect.fnUntraced(function* (stage: Stage) {
  const servers = yield* Effect.forEach(contenders, stage.start)
  const results = yield* Effect.all(Record.map(workloads, (workload) => race(servers, workload)))

  return {
    "Throughput: medians, and ours as a ratio": Record.map(results, ratios),
    "Throughput: ours / tRPC's": Record.map(results, (of, name) =>
      atLeast(of("ours", "perSecond") / of("tRPC", "perSecond"), mustReach[name]),
    ),
  }
})
