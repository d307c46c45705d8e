import type { FileSystem } from "@effect/platform"
import { Effect, Option } from "effect"
import { randomUUID } from "node:crypto"
import { tmpdir } from "node:os"
import { join } from "node:path"

/**
 * A temporary file that is written at its end and read from its start. It loses its name at once,
 * so not even a crash leaves personal data behind.
 */
export const namelessFile = Effect.fnUntraced(function* (fs: FileSystem.FileSystem) {
  const path = join(tmpdir(), `csv-${randomUUID()}`)
  const file = yield* fs.open(path, { flag: "ax+", mode: 0o600 })
  yield* fs.remove(path)

  const readNext = (size: number) =>
    file.readAlloc(size).pipe(
      Effect.map(Option.getOrElse(() => new Uint8Array())),
      Effect.filterOrDieMessage(({ length }) => length === size, "A file was read back in part"),
      Effect.map(({ buffer, byteOffset }) => Buffer.from(buffer, byteOffset, size)),
      Effect.orDie,
    )
  return { append: (bytes: Uint8Array) => Effect.orDie(file.writeAll(bytes)), readNext }
}, Effect.orDie)
