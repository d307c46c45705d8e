import { SqlClient } from "@effect/sql"
import { Boolean, Effect, Option, Schema } from "effect"
import { isDeepStrictEqual } from "node:util"
import type { Actor } from "../auth/actor.ts"
import { firstRow, flatRow } from "../database/rows.ts"
import { onViolation } from "../database/sql-errors.ts"
import { exclusiveTransactions } from "../database/transaction.ts"
import type { Column } from "./catalog.ts"
import { columnsOf, type Content, type Stored } from "./columns.ts"
import { explainDelete } from "./in-use.ts"
import { recordReads } from "./record-reads.ts"
import { recordStatements } from "./record-statements.ts"
import type { RecordTable } from "./record-table.ts"
import { referencesOf } from "./references.ts"

const Written = Schema.Struct({ id: Schema.String })

/** Each of these fails with a conflict if the record has changed since `before` was read. */
export const recordChanges = Effect.fnUntraced(function* <
  A extends Stored,
  I extends Stored,
  Missing,
  Stale,
  Refused = never,
>(table: RecordTable<A, I, Missing, unknown, Stale, Refused>, columns: ReadonlyArray<Column>) {
  const sql = yield* SqlClient.SqlClient
  const { get } = yield* recordReads(table)
  const references = yield* referencesOf(table.name, columns)
  const inTurn = yield* exclusiveTransactions(`parents in ${table.name}`)
  const statements = recordStatements(sql, table, columns, references)
  const Row = flatRow(table.Entity)
  const toColumns = columnsOf(table.Entity, columns)

  // A versioned write that finds no row was overtaken, by a change or by a delete.
  const orOvertaken = <Found>(actor: Actor, before: A, written: Option.Option<Found>) =>
    Option.match(written, {
      onSome: Effect.succeed,
      onNone: () => Effect.flatMap(get(actor, before.id), (it) => Effect.fail(table.conflict(it))),
    })

  const change =
    <E>(errors: Record<string, () => E>) =>
    (actor: Actor, record: A, changes: Partial<Content<A>>, action: string) => {
      const before = toColumns(record)
      const after = toColumns({ ...record, ...changes, id: record.id })
      const write = Effect.gen(function* () {
        const refusal = yield* references.refusalOf(actor, { before, after }, errors)
        yield* Effect.transposeMapOption(refusal, Effect.fail)
        const written = yield* statements
          .update({ actor, action }, record.version, before, after)
          .pipe(onViolation(errors), firstRow(Row))
        return yield* orOvertaken(actor, record, written)
      })
      return Boolean.match(isDeepStrictEqual(before, after), {
        onTrue: () => Effect.succeed(record),
        onFalse: () =>
          Effect.if(references.isRearranged(before, after), {
            onTrue: () => inTurn(write),
            onFalse: () => write,
          }),
      })
    }

  /** One that changes nothing writes nothing: the version and the history stay as they were. */
  const update = (actor: Actor, before: A, changes: Partial<Content<A>>, action = "Updated") =>
    change(table.violations(before.id))(actor, before, changes, action)

  /** For a field beside the details that no constraint covers, so no violation is among its errors. */
  const setState = (
    actor: Actor,
    before: A,
    state: Partial<Content<A>> & { readonly details?: never },
    action: string,
  ) => change<never>({})(actor, before, state, action)

  /** Also erases the record's data from its history. */
  const remove = (actor: Actor, before: A, action = "Deleted") =>
    statements.remove({ actor, action }, before.version, toColumns(before)).pipe(
      Effect.catchTag("SqlError", (error) => Effect.fail(explainDelete(before.id, error))),
      firstRow(Written),
      Effect.flatMap((written) => orOvertaken(actor, before, written)),
      Effect.asVoid,
    )

  return { update, setState, remove }
})
