import { FileSystem, Path } from "@effect/platform"
import { chromium } from "@playwright/test"
import { Array, Config, Effect, Option } from "effect"
import { delimiter } from "node:path"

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

export const launchChromium = Effect.gen(function* () {
  const executable = Option.map(yield* findChromium, (executablePath) => ({ executablePath }))
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
  return yield* Effect.acquireRelease(
    Effect.promise(() => chromium.launch({ args, ...Option.getOrUndefined(executable) })),
    (launched) => Effect.promise(() => launched.close()),
  )
})
