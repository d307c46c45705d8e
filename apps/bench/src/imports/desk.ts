import { embeddedPostgres } from "@app/server/database/embedded/embedded-postgres"
import { temporaryDataDir } from "@app/server/database/testing/temporary-data-dir"
import { launchServer } from "@app/server/testing/launch-server"
import { firstAdmin, signIn } from "@app/server/testing/remote-client"
import { Command } from "@effect/platform"
import { Effect, Redacted } from "effect"
import { Client } from "pg"

// The kernel knows the true peak, which sampling would miss.
const reportPeak = `data:text/javascript,process.on("exit", () => console.log("peak kB", process.resourceUsage().maxRSS))`

/** A built server on a Postgres of its own, with the default settings of both. */
export const openDesk = Effect.fnUntraced(function* (serverFile: string) {
  const postgres = yield* Effect.flatMap(temporaryDataDir, embeddedPostgres)
  const DATABASE_URL = Redacted.value(postgres.url)
  const server = yield* launchServer(
    Command.make(process.execPath, "--import", reportPeak, serverFile),
    { DATABASE_URL, ADMIN_EMAIL: firstAdmin.email, ADMIN_PASSWORD: firstAdmin.password },
  )
  const pg = yield* Effect.acquireRelease(
    Effect.promise(() => new Client(DATABASE_URL).connect()),
    (client) => Effect.promise(() => client.end()),
  )
  const peakMegabytes = server.kill("SIGTERM").pipe(
    Effect.andThen(server.exit),
    Effect.map(({ output }) => Number(/peak kB (\d+)/.exec(output)?.[1]) / 1024),
  )
  return { client: yield* signIn(server.url), pg, stopForPeakMegabytes: peakMegabytes }
})

export type Desk = Effect.Effect.Success<ReturnType<typeof openDesk>>
