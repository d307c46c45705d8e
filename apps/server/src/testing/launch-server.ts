import { Command, HttpClient } from "@effect/platform"
import { Config, Effect, Schedule } from "effect"
import { freePort } from "../database/embedded/sockets.ts"
import { watchedProcess } from "./watched-process.ts"

export type Settings = Record<string, string>

/** The settings are the whole environment, so a developer's own DATABASE_URL is never touched. */
export const withSettings = (command: Command.Command, settings: Settings): Command.Command =>
  Command.env(command, settings, { extendEnv: false })

/** Runs a server's command on a free port, and waits until the server is ready. */
export const launchServer = Effect.fnUntraced(function* (
  command: Command.Command,
  settings: Settings,
) {
  const http = HttpClient.filterStatusOk(yield* HttpClient.HttpClient)
  const PORT = settings.PORT ?? String(yield* freePort)
  const url = `http://127.0.0.1:${PORT}`
  const POSTGRES_BIN = yield* Config.withDefault(Config.string("POSTGRES_BIN"), "")
  const server = yield* watchedProcess(withSettings(command, { POSTGRES_BIN, ...settings, PORT }))

  yield* http
    .get(`${url}/health/ready`)
    .pipe(
      Effect.timeout("5 seconds"),
      Effect.retry(Schedule.spaced("100 millis")),
      Effect.raceFirst(
        Effect.flatMap(server.exit, ({ output }) =>
          Effect.dieMessage(`The server quit: ${output}`),
        ),
      ),
      Effect.timeout("90 seconds"),
    )
  return { ...server, url, port: Number(PORT) }
})
