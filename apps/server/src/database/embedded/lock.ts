import { FileSystem } from "@effect/platform"
import { Effect, Match, type Scope } from "effect"
import { createHash } from "node:crypto"
import { createServer, type Server } from "node:net"
import { DataFolderInUseError } from "./errors.ts"
import { isListening } from "./sockets.ts"

const socketPath = (name: string) =>
  Match.value(process.platform).pipe(
    Match.when("linux", () => `\0${name}`),
    Match.when("win32", () => `\\\\.\\pipe\\${name}`),
    Match.orElse(() => `/tmp/${name}.sock`),
  )

/** The lock is a listening socket, so the system releases it however its holder dies. */
export const lockFolder = (
  folder: string,
): Effect.Effect<void, DataFolderInUseError, FileSystem.FileSystem | Scope.Scope> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    const path = socketPath(`postgres-${createHash("sha256").update(folder).digest("hex")}`)
    const inUse = new DataFolderInUseError({
      message: `Another server is using ${folder}: stop it, or set DATA_DIR to another folder.`,
    })

    // Where a socket is a file, that file outlives a crash.
    yield* fs.remove(path).pipe(Effect.unlessEffect(isListening({ path })), Effect.ignore)

    yield* Effect.acquireRelease(
      Effect.async<Server, DataFolderInUseError>((resume) => {
        const server = createServer((socket) => socket.destroy())
        server.on("error", () => {
          resume(Effect.fail(inUse))
        })
        server.listen(path, () => {
          resume(Effect.succeed(server))
        })
      }),
      (server) => Effect.sync(() => server.close()),
    )
  })
