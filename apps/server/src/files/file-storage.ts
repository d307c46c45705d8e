import type { DatabaseError } from "@app/domain/calls/fault-errors"
import type { StoredFileId } from "@app/domain/files/stored-file"
import { Context, type Effect, type Stream } from "effect"

/** Where the bytes are kept. Names, owners and access stay in Postgres, whichever layer this is. */
export class FileStorage extends Context.Tag("FileStorage")<
  FileStorage,
  {
    readonly write: <E>(
      id: StoredFileId,
      bytes: Stream.Stream<Uint8Array, E>,
    ) => Effect.Effect<void, E | DatabaseError>
    readonly read: (id: StoredFileId) => Stream.Stream<Uint8Array, DatabaseError>
    /** Also called for a file that was written in part, or not at all. */
    readonly remove: (id: StoredFileId) => Effect.Effect<void, DatabaseError>
  }
>() {}
