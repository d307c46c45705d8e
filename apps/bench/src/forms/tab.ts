import type { Browser } from "@playwright/test"
import { Array, Effect } from "effect"

export interface Tab {
  readonly evaluate: (expression: string) => Effect.Effect<unknown>
  readonly collectGarbage: Effect.Effect<unknown>
  /** Milliseconds that the page's thread ran for. Unlike a clock, it leaves out other programs. */
  readonly cpuTimeOf: (expression: string) => Effect.Effect<number>
}

export const openTab = (browser: Browser, script: string): Effect.Effect<Tab> =>
  Effect.gen(function* () {
    const page = yield* Effect.promise(() => browser.newPage())
    yield* Effect.promise(() => page.addScriptTag({ content: script }))
    const devTools = yield* Effect.promise(() => page.context().newCDPSession(page))
    yield* Effect.promise(() => devTools.send("Performance.enable"))

    const evaluate = (expression: string) =>
      Effect.promise(() =>
        devTools.send("Runtime.evaluate", { expression, awaitPromise: true, returnByValue: true }),
      ).pipe(
        Effect.filterOrDie(
          ({ exceptionDetails }) => exceptionDetails === undefined,
          ({ result }) => new Error(result.description),
        ),
        Effect.map(({ result }): unknown => result.value),
      )

    const threadTime = Effect.promise(() => devTools.send("Performance.getMetrics")).pipe(
      Effect.flatMap(({ metrics }) =>
        Array.findFirst(metrics, ({ name }) => name === "ThreadTime"),
      ),
      Effect.map(({ value }) => value * 1000),
      Effect.orDie,
    )

    return {
      evaluate,
      collectGarbage: Effect.promise(() => devTools.send("HeapProfiler.collectGarbage")),
      cpuTimeOf: (expression) =>
        Effect.Do.pipe(
          Effect.bind("before", () => threadTime),
          Effect.tap(() => evaluate(expression)),
          Effect.bind("after", () => threadTime),
          Effect.map(({ before, after }) => after - before),
        ),
    }
  })
