import { Array, Effect, Record } from "effect"
import { atLeast, median, rounded, target } from "../support/figures.ts"
import { contenders, type Contender } from "./contenders.ts"
import { load, type Figures } from "./load.ts"
import { ensureSameSql } from "./same-sql.ts"
import { buildScaffolded } from "./scaffolded.ts"
import { makeStage, type Server, type Stage } from "./stage.ts"
import { createBook, getMemo, workloads, type Workload } from "./workloads.ts"

const rounds = 9

type Medians = (contender: Contender, figure: keyof Figures) => number

const race = Effect.fnUntraced(function* (
  stage: Stage,
  servers: ReadonlyArray<Server>,
  workload: Workload,
) {
  yield* ensureSameSql(stage, servers, workload)
  // V8 takes thousands of calls to optimise a path.
  yield* Effect.forEach(servers, (server) => load(server, workload, "15 seconds"))
  // Each round starts with another server, so that a busy moment favours none.
  const order = Array.range(1, rounds).flatMap((round) => Array.rotate(servers, round))
  const runs = yield* Effect.forEach(order, (server) =>
    Effect.map(load(server, workload, "1 second"), (figures) => ({ ...server, figures })),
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
    MB: Math.round(of("ours", "megabytes")),
  }
}

const raceAll = Effect.fnUntraced(function* (stage: Stage, all: Record<string, Workload>) {
  const servers = yield* Effect.forEach(contenders, stage.start)
  return yield* Effect.all(Record.map(all, (workload) => race(stage, servers, workload)))
}, Effect.scoped)

export const compareThroughput = Effect.fnUntraced(function* (stage: Stage) {
  const example = yield* raceAll(stage, workloads)
  const withBooks = yield* makeStage(
    0,
    yield* buildScaffolded(
      "book title:text price:money pages:integer",
      "memo title:text ownerId:staff --visible-to ownerId",
    ),
  )
  yield* withBooks.sql`
    insert into memos (id, title, owner_id, fingerprint) select id, name, id, '' from staff`
  const results = {
    ...example,
    ...(yield* raceAll(withBooks, { "scaffolded create": createBook, "restricted get": getMemo })),
  }
  const toTrpc = (of: Medians, figure: keyof Figures) => of("ours", figure) / of("tRPC", figure)

  return {
    "Throughput: medians, and ours as a ratio": Record.map(results, ratios),
    "Throughput: ours / tRPC's": Record.map(results, (of) => ({
      ...atLeast(toTrpc(of, "perSecond"), 0.8),
      goal: 1.2,
    })),
    "The library's floor: @effect/rpc / tRPC's": Record.map(results, (of) => ({
      "calls a second": rounded(of("@effect/rpc", "perSecond") / of("tRPC", "perSecond")),
      CPU: rounded(of("@effect/rpc", "cpuMsPerCall") / of("tRPC", "cpuMsPerCall")),
    })),
    "Resident memory: ours / tRPC's": Record.map(results, (of) =>
      target(toTrpc(of, "megabytes"), 1.5),
    ),
  }
})
