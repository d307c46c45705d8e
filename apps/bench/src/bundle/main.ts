import { FileSystem, Path } from "@effect/platform"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Config, Console, Effect, Number } from "effect"
import { gzipSync } from "node:zlib"
import { target } from "../support/figures.ts"

const webRoot = Config.string("WEB_ROOT").pipe(
  Config.withDefault(`${import.meta.dirname}/../../../web/dist`),
)

// index.html names the entry and its imports. A browser test checks that the list needs no more.
const program = Effect.gen(function* () {
  const [files, path, root] = [yield* FileSystem.FileSystem, yield* Path.Path, yield* webRoot]
  const html = yield* files.readFileString(path.join(root, "index.html"))
  const names = yield* Effect.fromNullable(html.match(/(?<=")\/assets\/[^"]+\.js(?=")/g))
  const scripts = yield* Effect.forEach(names, (name) => files.readFile(path.join(root, name)))
  const kb = Number.sumAll(scripts.map((script) => gzipSync(script).length)) / 1000

  yield* Console.log("JavaScript for the first page, in kB gzipped")
  yield* Console.table({ limit: target(kb, 212), goal: target(kb, 180) })
})

program.pipe(Effect.provide(NodeContext.layer), NodeRuntime.runMain)
