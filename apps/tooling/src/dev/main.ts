import { freePort } from "@app/server/database/embedded/sockets"
import { explainLocally } from "@app/server/start-up/explain"
import { localDatabase } from "@app/server/start-up/local-database"
import { untilStopped } from "@app/server/start-up/until-stopped"
import { NodeContext, NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { Config, Console, Effect } from "effect"
import { createServer } from "node:http"
import { inRepo } from "../paths.ts"
import { run } from "../run.ts"

// Vite answers on PORT and passes API calls on. The server restarts behind it on each change,
// while Postgres belongs to this process and stays up.
Effect.gen(function* () {
  const host = yield* Config.nonEmptyString("HOST").pipe(Config.withDefault("127.0.0.1"))
  const port = yield* Config.port("PORT").pipe(Config.withDefault(3000))
  // A port in use gets the same sentence as from `start`, in place of Vite's stack trace.
  yield* Effect.scoped(NodeHttpServer.make(createServer, { host, port }))

  const database = yield* localDatabase
  const apiPort = String(yield* freePort)

  const server = run(["pnpm", "--silent", "dev"], {
    cwd: inRepo("apps/server"),
    env: { ...database, HOST: "127.0.0.1", PORT: apiPort, KEEP_MAIL: "true" },
  })
  const client = run(["pnpm", "--silent", "dev", "--host", host, "--port", String(port)], {
    cwd: inRepo("apps/web"),
    env: { API_URL: `http://127.0.0.1:${apiPort}` },
  })
  yield* Effect.raceFirst(server, client)
}).pipe(
  untilStopped,
  Effect.tapError((error) => Effect.flatMap(explainLocally(error), Console.error)),
  Effect.provide(NodeContext.layer),
  NodeRuntime.runMain({ disableErrorReporting: true }),
)
