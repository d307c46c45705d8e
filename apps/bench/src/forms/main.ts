import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Array, Console, Effect, Layer, Record } from "effect"
import { Browser } from "./browser.ts"
import { instantiations } from "./instantiations.ts"
import { figuresTable, targetsTable } from "./report.ts"
import { entrants } from "./sample.ts"
import { schemaAlone, sources } from "./sources.ts"

const warmUps = 2
const rounds = 9

// Each round starts with another entrant, so that a busy moment favours none.
const round = (index: number) =>
  Effect.forEach(Array.cartesian([100, 1000], Array.rotate(entrants, index)), ([fields, entrant]) =>
    Effect.map(Browser.measure(entrant, fields), (sample) => ({ entrant, fields, sample })),
  )

const program = Effect.gen(function* () {
  const version = yield* Browser.version
  yield* Console.log(`Forms: ms of CPU time, medians of ${rounds} rounds in Chromium ${version}`)
  yield* Effect.forEach(Array.range(1, warmUps), round)
  const runs = Array.flatten(yield* Effect.forEach(Array.range(0, rounds - 1), round))
  yield* Console.table(figuresTable(runs))

  yield* Console.log("Type instantiations for a form of 200 fields, four levels deep")
  const types = yield* Effect.all(Record.map(sources, instantiations))
  yield* Console.table({ ...types, "our schema alone": yield* instantiations(schemaAlone) })
  yield* Console.table(targetsTable(runs, types))
})

program.pipe(Effect.provide(Layer.provide(Browser.Default, NodeContext.layer)), NodeRuntime.runMain)
