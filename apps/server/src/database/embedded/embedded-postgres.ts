import { Effect, Redacted } from "effect"
import { chooseUser, handOver } from "./as-root.ts"
import { openDataFolder } from "./data-folder.ts"
import { findInstallation, type Installation } from "./installation.ts"
import { lockFolder } from "./lock.ts"
import { freePort } from "./sockets.ts"

const lock = ({ home }: Installation) => lockFolder(home)

const install = (dataDir: string) =>
  Effect.if(process.getuid?.() === 0, {
    onTrue: () =>
      findInstallation(dataDir).pipe(
        Effect.flatMap(chooseUser),
        Effect.tap(lock),
        Effect.flatMap(handOver),
      ),
    onFalse: () => Effect.tap(findInstallation(dataDir), lock),
  })

/** Runs a real Postgres on a free loopback port until the scope closes. */
export const embeddedPostgres = Effect.fnUntraced(function* (
  dataDir: string,
  flags: ReadonlyArray<string> = [],
) {
  const installation = yield* install(dataDir)
  const cluster = yield* openDataFolder(installation)
  const port = String(yield* freePort)
  const restart = cluster.restart(["-p", port, ...flags])

  yield* Effect.acquireRelease(restart, () => Effect.ignoreLogged(cluster.stop))

  const password = Redacted.value(cluster.password)
  const url = Redacted.make(`postgres://postgres:${password}@127.0.0.1:${port}/postgres`)
  return { url, home: installation.home, restart }
})
