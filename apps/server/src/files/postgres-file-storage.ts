import { SqlClient } from "@effect/sql"
import { Effect, Layer, Option, Schema, Sink, Stream } from "effect"
import { execute, firstRow } from "../database/rows.ts"
import { FileStorage } from "./file-storage.ts"

const pieceBytes = 256 * 1024

const Piece = Schema.Struct({ bytes: Schema.Uint8ArrayFromSelf })

const onePiece = Sink.fold<Uint8Array, Uint8Array>(
  new Uint8Array(),
  ({ length }) => length < pieceBytes,
  (piece, chunk) => Buffer.concat([piece, chunk]),
)

/** A statement for each piece, so a slow client holds no connection, and little memory. */
export const PostgresFileStorageLive = Layer.effect(
  FileStorage,
  Effect.map(SqlClient.SqlClient, (sql) =>
    FileStorage.of({
      write: (id, bytes) =>
        bytes.pipe(
          Stream.transduce(onePiece),
          Stream.zipWithIndex,
          Stream.runForEach(([piece, position]) =>
            execute(sql`insert into _file_pieces values (${id}, ${position}, ${piece})`),
          ),
        ),

      read: (id) =>
        Stream.unfoldEffect(0, (position) =>
          sql`select bytes from _file_pieces where file_id = ${id} and position = ${position}`.pipe(
            firstRow(Piece),
            Effect.map(Option.map(({ bytes }) => [bytes, position + 1])),
          ),
        ),

      // A foreign key has deleted the pieces with their file.
      remove: () => Effect.void,
    }),
  ),
)
