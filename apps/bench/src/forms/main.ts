import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Array, Config, Console, Effect, Layer, Record } from "effect"
import { Browser } from "./browser.ts"
import { instantiations } from "./instantiations.ts"
import { figuresTable, targetsTable } from "./report.ts"
import { entrants, type Library } from "./sample.ts"
import { schemas, sources } from "./sources.ts"

const warmUps = 2

// Each round starts with another entrant, so that a busy moment favours none.
const round = (index: number) =>
  Effect.forEach(Array.cartesian([100, 1000], Array.rotate(entrants, index)), ([fields, entrant]) =>
    Effect.map(Browser.measure(entrant, fields), (sample) => ({ entrant, fields, sample })),
  )

const countTypes = (source: string, library: Library) =>
  Effect.zipWith(instantiations(source), instantiations(schemas[library]), (total, schema) => ({
    total,
    schema,
    added: total - schema,
  }))

const program = Effect.gen(function* () {
  const rounds = yield* Config.integer("ROUNDS").pipe(Config.withDefault(9))
  const version = yield* Browser.version
  yield* Console.log(`Forms: ms of CPU time, medians of ${rounds} rounds in Chromium ${version}`)
  yield* Effect.forEach(Array.range(1, warmUps), round)
  const runs = Array.flatten(yield* Effect.forEach(Array.range(0, rounds - 1), round))
  yield* Console.table(figuresTable(runs))

  yield* Console.log("Type instantiations for a form of 200 fields, four levels deep")
  const types = yield* Effect.all(Record.map(sources, countTypes))
  yield* Console.table(types)
  yield* Console.table(targetsTable(runs, types))
})

program.pipe(Effect.provide(Layer.provide(Browser.Default, NodeContext.layer)), NodeRuntime.runMain)
