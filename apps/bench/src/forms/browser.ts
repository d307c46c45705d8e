import { FileSystem, Path } from "@effect/platform"
import { chromium } from "@playwright/test"
import { Array, Config, Effect, Option, Schema } from "effect"
import { build } from "esbuild"
import { delimiter } from "node:path"
import { fileURLToPath } from "node:url"
import { keystrokes, type Entrant, Proof } from "./sample.ts"
import { openTab } from "./tab.ts"

/** `CHROMIUM_PATH`, or else the first on `PATH`. With neither, Playwright uses its own. */
const findChromium = Effect.gen(function* () {
  const [files, path] = [yield* FileSystem.FileSystem, yield* Path.Path]
  const chosen = yield* Config.option(Config.string("CHROMIUM_PATH"))
  const folders = (yield* Config.string("PATH")).split(delimiter)
  const candidates = Array.cartesianWith(
    folders,
    ["chromium", "chromium-browser"],
    (folder, name) => path.join(folder, name),
  )
  const found = yield* Effect.findFirst(candidates, (candidate) => files.exists(candidate))
  return Option.orElse(chosen, () => found)
})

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
    const executable = Option.map(yield* findChromium, (executablePath) => ({ executablePath }))
    const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
    const browser = yield* Effect.acquireRelease(
      Effect.promise(() => chromium.launch({ args, ...Option.getOrUndefined(executable) })),
      (launched) => Effect.promise(() => launched.close()),
    )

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
