import { expect, it } from "@effect/vitest"
import { Effect, Logger, TestClock } from "effect"
import { everyMinute } from "./import-upkeep.ts"

it.scoped("a chore of the upkeep that dies is logged, and goes on", () =>
  Effect.gen(function* () {
    const logs: Array<string> = []
    const outcomes = [Effect.dieMessage("A bad row"), Effect.void, Effect.void]
    const logger = Logger.map(Logger.stringLogger, (line) => logs.push(line))
    yield* everyMinute(Effect.suspend(() => outcomes.shift() ?? Effect.void)).pipe(
      Effect.provide(Logger.replace(Logger.defaultLogger, logger)),
    )
    yield* TestClock.adjust("70 seconds")
    expect(logs).toEqual([expect.stringContaining("A bad row")])
    expect(outcomes).toEqual([])
  }),
)
