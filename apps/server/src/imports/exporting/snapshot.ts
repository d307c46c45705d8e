import type { DatabaseError } from "@app/domain/calls/fault-errors"
import type { StaffId } from "@app/domain/staff/staff"
import { FileSystem } from "@effect/platform"
import { SqlClient } from "@effect/sql"
import { Effect, Mailbox, Stream } from "effect"
import { execute } from "../../database/rows.ts"
import { transactions } from "../../database/transaction.ts"
import { namelessFile } from "../nameless-file.ts"

const exportsAtOnce = 2

/**
 * Yields the combinator that reads a whole file from one snapshot, so that writes meanwhile neither
 * drop nor repeat a row. The file goes by way of the disk, so a slow download holds no connection.
 */
export const snapshots = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  const fs = yield* FileSystem.FileSystem
  const inTransaction = yield* transactions
  const inTurn = (yield* Effect.makeSemaphore(exportsAtOnce)).withPermits(1)
  // A member's own exports wait for each other first, which leaves a turn for their colleagues.
  const turnOf = yield* Effect.cachedFunction((_: StaffId) => Effect.makeSemaphore(1))

  return (staffId: StaffId, csv: Stream.Stream<Uint8Array, DatabaseError>) =>
    Effect.gen(function* () {
      const file = yield* namelessFile(fs)
      const sizes = yield* Mailbox.make<number, DatabaseError>()
      const writeAll = csv.pipe(
        Stream.filter(({ length }) => length > 0),
        Stream.runForEach((bytes) =>
          Effect.zipRight(file.append(bytes), sizes.offer(bytes.length)),
        ),
      )
      yield* execute(sql`set transaction isolation level repeatable read, read only`).pipe(
        Effect.zipRight(writeAll),
        inTransaction,
        inTurn,
        (yield* turnOf(staffId)).withPermits(1),
        Mailbox.into(sizes),
        Effect.interruptible,
        Effect.forkScoped,
      )
      return Stream.mapEffect(Mailbox.toStream(sizes), file.readNext)
    }).pipe(Stream.unwrapScoped)
})
