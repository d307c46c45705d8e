import { FileSystem } from "@effect/platform"
import { Effect } from "effect"
import { patiently } from "../patience.ts"
import { followIcu } from "./collations.ts"
import { makeControl } from "./control.ts"
import { homeIn, urlOf } from "./data-folder.ts"
import { install } from "./installation.ts"
import { freePort, isListening } from "./sockets.ts"

/** Runs a real Postgres on a free loopback port until the scope closes. */
export const embeddedPostgres = Effect.fnUntraced(function* (
  dataDir: string,
  flags: ReadonlyArray<string> = [],
) {
  const fs = yield* FileSystem.FileSystem
  const wanted = yield* homeIn(dataDir)
  yield* fs.makeDirectory(wanted, { recursive: true })
  const installation = yield* install(yield* fs.realPath(wanted))
  const { home, build } = installation
  const control = yield* makeControl(installation)
  yield* fs.chmod(home, 0o700)
  yield* control.create

  const port = yield* freePort
  const url = yield* urlOf(home, port)
  const isUp = isListening({ host: "127.0.0.1", port })
  const start = control.restart(["-p", String(port), ...flags])

  // `process.exit` skips finalizers, and it is how a test runner answers Ctrl-C.
  yield* Effect.acquireRelease(
    Effect.andThen(start, () => process.on("exit", control.stopNow)),
    () =>
      Effect.ignoreLogged(Effect.whenEffect(control.stop, isUp)).pipe(
        Effect.andThen(() => process.off("exit", control.stopNow)),
      ),
  )
  yield* patiently(followIcu(url))
  return { url, home, build, isUp, restart: Effect.andThen(start, followIcu(url)) }
})
