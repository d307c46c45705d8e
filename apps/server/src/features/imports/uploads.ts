import { fileTooLarge, UnreadableFileError } from "@app/domain/features/imports/file-errors"
import { maxFileBytes } from "@app/domain/features/imports/import"
import { FileSystem, HttpServerRequest } from "@effect/platform"
import { NodeHttpServerRequest, NodeStream } from "@effect/platform-node"
import { Effect, Option, Stream } from "effect"
import { randomUUID } from "node:crypto"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { withSessionRechecked } from "../../auth/authentication.ts"
import { ensureMay } from "../../auth/permit.ts"

/** It loses its name at once, so not even a crash leaves personal data behind. */
const namelessFile = Effect.fnUntraced(function* (fs: FileSystem.FileSystem) {
  const path = join(tmpdir(), `upload-${randomUUID()}`)
  const file = yield* fs.open(path, { flag: "wx+", mode: 0o600 })
  yield* fs.remove(path)
  return file
}, Effect.orDie)

const withinLimit = Effect.liftPredicate((bytes: number) => bytes <= maxFileBytes, fileTooLarge)

/** Gives the size. The socket stays open and drains, or the sender would never read a refusal. */
const receiveInto = Effect.fnUntraced(function* (file: FileSystem.File) {
  const request = yield* HttpServerRequest.HttpServerRequest
  yield* withinLimit(Number(request.headers["content-length"] ?? 0))
  const source = NodeHttpServerRequest.toIncomingMessage(request)
  return yield* NodeStream.fromReadable(
    () => source,
    () => new UnreadableFileError(),
    { closeOnDone: false },
  ).pipe(
    Stream.runFoldEffect(0, (size, chunk) =>
      Effect.zipLeft(withinLimit(size + chunk.length), Effect.orDie(file.writeAll(chunk))),
    ),
    Effect.catchTag("UnreadableFileError", () => Effect.interrupt),
    Effect.ensuring(Effect.sync(() => source.resume())),
  )
})

const contentsOf = (file: FileSystem.File, size: number) =>
  file.seek(0, "start").pipe(
    Effect.andThen(file.readAlloc(size)),
    Effect.map(Option.getOrElse(() => new Uint8Array())),
    Effect.filterOrDieMessage(({ length }) => length === size, "An upload was read back in part"),
    Effect.map(({ buffer, byteOffset }) => Buffer.from(buffer, byteOffset, size)),
    Effect.orDie,
  )

/**
 * An upload goes to disk as it arrives, so one that stalls holds up no other. Once whole, it waits
 * until there is memory for it. Small ones fit beside one of the largest. Its sender is checked
 * before and after, as an upload can outlast their session.
 */
export const uploads = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const memory = yield* Effect.makeSemaphore(maxFileBytes * 1.25)
  return Effect.fnUntraced(function* <A, E, R>(use: (file: Buffer) => Effect.Effect<A, E, R>) {
    yield* ensureMay("import")
    const file = yield* namelessFile(fs)
    const size = yield* receiveInto(file)
    return yield* contentsOf(file, size).pipe(
      Effect.flatMap((contents) => withSessionRechecked(use(contents))),
      memory.withPermits(size),
    )
  }, Effect.scoped)
})
