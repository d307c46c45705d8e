import { Effect, Schema } from "effect"
import { build } from "esbuild"
import { fileURLToPath } from "node:url"
import { launchChromium } from "../support/chromium.ts"
import { keystrokes, type Entrant, Proof } from "./sample.ts"
import { openTab } from "./tab.ts"

const bundle = Effect.promise(() =>
  build({
    entryPoints: [fileURLToPath(new URL("page/main.tsx", import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    define: { "process.env.NODE_ENV": '"production"' },
  }),
).pipe(Effect.map(({ outputFiles }) => outputFiles.map(({ text }) => text).join("")))

export class Browser extends Effect.Service<Browser>()("Browser", {
  accessors: true,
  scoped: Effect.gen(function* () {
    const script = yield* bundle
    const browser = yield* launchChromium

    // A tab for each entrant, so that none collects another's garbage.
    const tabFor = yield* Effect.cachedFunction((_: Entrant) => openTab(browser, script))

    return {
      version: browser.version(),
      measure: Effect.fn("Browser.measure")(function* (entrant: Entrant, fields: number) {
        const tab = yield* tabFor(entrant)
        yield* tab.evaluate(`trial = makeTrial("${entrant}", ${fields})`)
        yield* tab.collectGarbage
        const mountMs = yield* tab.cpuTimeOf("trial.mount()")
        // The browser goes on tidying after a mount. That is no cost of the keystrokes.
        yield* Effect.sleep("250 millis")
        yield* tab.evaluate("trial.aim()")
        yield* tab.collectGarbage
        const typingMs = yield* tab.cpuTimeOf("trial.type()")
        const proof = yield* Effect.flatMap(
          tab.evaluate("trial.finish()"),
          Schema.decodeUnknown(Proof),
        )
        return { ...proof, mountMs, keystrokeMs: typingMs / keystrokes }
      }),
    }
  }),
}) {}
