import type { Browser, Locator } from "@playwright/test"
import { Effect, Schema } from "effect"

// The page keeps its own time, so that Playwright's messages add nothing. A timer that is set in
// an animation frame runs once that frame is painted.
const stopwatch = `
  addEventListener("click", (event) => (window.began = event.timeStamp), true)
  window.painted = (selectors, text) => new Promise((resolve) => {
    const look = () => {
      const isThere = selectors.every((it) => document.querySelector(it)) && document.querySelector("h1")?.textContent.includes(text)
      isThere ? setTimeout(() => resolve(performance.now() - window.began)) : requestAnimationFrame(look)
    }
    requestAnimationFrame(look)
  })`

export interface Content {
  readonly selectors: ReadonlyArray<string>
  readonly heading: string
}

const admin = { email: "admin@example.com", password: "demo-password" }

/** A signed-in tab with an empty cache, each of whose requests takes this much longer. */
export const visit = Effect.fnUntraced(function* (browser: Browser, url: string, latency: number) {
  const context = yield* Effect.acquireRelease(
    Effect.promise(() => browser.newContext({ baseURL: url })),
    (opened) => Effect.promise(() => opened.close()),
  )
  yield* Effect.promise(() => context.request.post("/api/session", { data: admin }))
  yield* Effect.promise(() => context.addInitScript(stopwatch))
  const page = yield* Effect.promise(() => context.newPage())
  const devTools = yield* Effect.promise(() => context.newCDPSession(page))
  const conditions = { offline: false, latency, downloadThroughput: -1, uploadThroughput: -1 }
  yield* Effect.promise(() => devTools.send("Network.enable"))
  yield* Effect.promise(() => devTools.send("Network.emulateNetworkConditions", conditions))

  /** Runs `start` in the page, and gives the milliseconds until the content is painted. */
  const timed = (start: string, { selectors, heading }: Content) =>
    Effect.promise(() =>
      page.evaluate(`${start}; painted(${JSON.stringify(selectors)}, ${JSON.stringify(heading)})`),
    ).pipe(Effect.flatMap(Schema.decodeUnknown(Schema.Number)), Effect.timeout("30 seconds"))

  return {
    page,
    /** Lets what the last step began come to its end. */
    settle: Effect.sleep(1200 + 3 * latency),
    /** With no pointer, so that nothing is loaded on intent before it. */
    click: Effect.fnUntraced(function* (target: Locator, content: Content) {
      yield* Effect.promise(() =>
        target.evaluate((it) => Object.assign(window, { aimed: it }).name),
      )
      return yield* timed("aimed.click()", content)
    }),
    back: (content: Content) => timed("began = performance.now(); history.back()", content),
    load: (path: string, content: Content) =>
      Effect.andThen(
        Effect.promise(() => page.goto(path, { waitUntil: "commit" })),
        timed(`began = performance.getEntriesByType("navigation")[0].responseStart`, content),
      ),
  }
})
