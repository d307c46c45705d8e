import { FileSystem } from "@effect/platform"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Console, Effect } from "effect"
import { inRepo } from "../paths.ts"

// Gathers all that production needs, which is all that the image holds. `local.js` stays behind,
// and with it the embedded Postgres.
Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  yield* fs.remove(inRepo("dist"), { recursive: true, force: true })
  yield* fs.copy(inRepo("apps/web/dist"), inRepo("dist/web/dist"))
  yield* fs.copy(inRepo("apps/server/dist"), inRepo("dist/server/dist"))
  yield* fs.remove(inRepo("dist/server/dist/local.js"))
  yield* fs.remove(inRepo("dist/server/dist/local.js.map"))
  yield* fs.writeFileString(inRepo("dist/package.json"), `{ "type": "module" }\n`)
  yield* Console.log("Packaged into dist. Run it with: node dist/server/dist/main.js")
}).pipe(Effect.provide(NodeContext.layer), NodeRuntime.runMain)
