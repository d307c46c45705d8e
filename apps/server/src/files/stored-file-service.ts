import { StoredFileNotFoundError } from "@app/domain/files/stored-file-api"
import { type StoredFile, StoredFileId, StoredFileName } from "@app/domain/files/stored-file"
import { Array, DateTime, Effect, Ref, Schema, Stream } from "effect"
import { randomUUID } from "node:crypto"
import { anyMember, authorize } from "../auth/actor.ts"
import { orFail } from "../database/lookups.ts"
import { decodePayload } from "../http/decode-payload.ts"
import { FileStorage } from "./file-storage.ts"
import { signatureBytes, typeOf } from "./file-type.ts"
import { StoredFileRepo } from "./stored-file-repo.ts"

const decodeName = decodePayload(Schema.Struct({ name: StoredFileName }))

interface Seen {
  readonly size: number
  readonly start: Buffer
}

const withChunk = ({ size, start }: Seen, chunk: Uint8Array): Seen => ({
  size: size + chunk.length,
  start: Buffer.concat([start, chunk], Math.min(size + chunk.length, signatureBytes)),
})

export class StoredFileService extends Effect.Service<StoredFileService>()("StoredFileService", {
  accessors: true,
  dependencies: [StoredFileRepo.Default],
  effect: Effect.gen(function* () {
    const repo = yield* StoredFileRepo
    const storage = yield* FileStorage

    const upload = Effect.fn("StoredFileService.upload")(function* <E>(
      givenName: string,
      bytes: Stream.Stream<Uint8Array, E>,
    ) {
      const actor = yield* authorize("editSome")
      const { name } = yield* decodeName({ name: givenName })
      const id = StoredFileId.make(randomUUID())
      const seen = yield* Ref.make<Seen>({ size: 0, start: Buffer.alloc(0) })
      const measured = Stream.tap(bytes, (chunk) => Ref.update(seen, (it) => withChunk(it, chunk)))

      yield* repo.begin(actor, { id, name })
      // What this can't delete, in an outage, `cleanUp` will.
      yield* storage.write(id, measured).pipe(Effect.onError(() => Effect.ignore(repo.abandon(id))))
      const { size, start } = yield* seen
      const file: StoredFile = { id, name, size, type: typeOf(start) }
      yield* repo.finish(file)
      return file
    })

    const get = Effect.fn("StoredFileService.get")(function* (fileId: string) {
      const actor = yield* anyMember
      const notFound = () => new StoredFileNotFoundError({ fileId })
      const id = yield* Effect.liftPredicate(fileId, Schema.is(StoredFileId), notFound)
      return yield* repo.find(actor, id).pipe(orFail(notFound))
    })

    const download = Effect.fn("StoredFileService.download")(function* (fileId: string) {
      const file = yield* get(fileId)
      return { file, bytes: storage.read(file.id) }
    })

    /** Deletes the files that nobody attached within a day, and tells the storage of all that went. */
    const cleanUp = Effect.fn("StoredFileService.cleanUp")(function* () {
      const dayAgo = DateTime.subtract(yield* DateTime.now, { days: 1 })
      yield* Effect.repeat(repo.deleteUnattached(dayAgo), { until: Array.isEmptyArray })
      yield* repo
        .listDeleted()
        .pipe(
          Effect.flatMap(
            Effect.forEach(({ id }) => Effect.zipRight(storage.remove(id), repo.forgetDeleted(id))),
          ),
          Effect.repeat({ until: Array.isEmptyArray }),
        )
    })

    return { upload, get, download, cleanUp }
  }),
}) {}
