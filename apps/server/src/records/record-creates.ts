import { firstVersion } from "@app/domain/values/version"
import { SqlClient } from "@effect/sql"
import { Array, Effect, Option, Schema } from "effect"
import type { Actor } from "../auth/actor.ts"
import { fingerprintOf } from "../database/fingerprint.ts"
import { orFail } from "../database/lookups.ts"
import { allRows, firstRow, flatRow } from "../database/rows.ts"
import { onViolation } from "../database/sql-errors.ts"
import type { Column } from "./catalog.ts"
import { columnsOf, type Columns, type Content, type Stored } from "./columns.ts"
import { recordStatements } from "./record-statements.ts"
import type { RecordTable } from "./record-table.ts"
import { referencesOf } from "./references.ts"

interface CreateOptions {
  /** What the history calls it. */
  readonly action?: string
  /** Tells a repeat of this create from another with the same ID. By default, the details do. */
  readonly fingerprint?: string
}

const Written = Schema.Struct({ id: Schema.String })

const Earlier = Schema.Struct({
  id: Schema.String,
  createdAt: Schema.String,
  isSame: Schema.Boolean,
})

export const recordCreates = Effect.fnUntraced(function* <
  A extends Stored,
  I extends Stored,
  Taken,
  Refused = never,
>(table: RecordTable<A, I, unknown, Taken, unknown, Refused>, columns: ReadonlyArray<Column>) {
  const sql = yield* SqlClient.SqlClient
  const references = yield* referencesOf(table.name, columns)
  const statements = recordStatements(sql, table, columns, references)
  const Row = flatRow(table.Entity)
  const toColumns = columnsOf(table.Entity, columns)
  const owner = table.owner ?? "id"

  /** The record as an earlier try of this create answered it. `None` when the ID is free. */
  const findRepeated = Effect.fnUntraced(function* (row: Columns, fingerprint: string) {
    const earlier = yield* sql`
      select id, created_at, (fingerprint = ${fingerprint} and ${sql(owner)} = ${row[owner]}) is true as is_same
      from ${sql(table.name)} where id = ${row.id}
    `.pipe(
      firstRow(Earlier),
      Effect.filterOrFail(
        Option.match({ onNone: () => true, onSome: ({ isSame }) => isSame }),
        () => table.idTaken(row.id),
      ),
    )
    return Option.map(earlier, ({ id, createdAt }) =>
      Schema.decodeSync(Row)({
        ...row,
        id,
        version: firstVersion,
        createdAt,
        updatedAt: createdAt,
      }),
    )
  })

  /** As `create`, and tells whether this call made the record or an earlier one did. */
  const createOnce = Effect.fnUntraced(function* (
    actor: Actor,
    content: Content<A>,
    { action = "Created", fingerprint = fingerprintOf(content.details) }: CreateOptions = {},
  ) {
    const row = toColumns(content)
    const errors = table.violations(row.id)

    const insert = (ignoring: "everyKey" | "takenId") =>
      statements
        .insert({ actor, action }, row, fingerprint, ignoring)
        .pipe(onViolation(errors), firstRow(Row))

    const unlessRepeated = <E>(otherwise: Effect.Effect<A, E>) =>
      Effect.flatMap(
        findRepeated(row, fingerprint),
        Option.match({
          onSome: (record) => Effect.succeed({ record, isNew: false }),
          onNone: () => Effect.map(otherwise, (record) => ({ record, isNew: true })),
        }),
      )

    // A repeat runs into every key, so the first insert lets none object. If it writes nothing, and
    // this is no repeat, a second one learns which key was in the way.
    const write = Effect.gen(function* () {
      return yield* Option.match(yield* insert("everyKey"), {
        onSome: (record) => Effect.succeed({ record, isNew: true }),
        onNone: () => unlessRepeated(insert("takenId").pipe(orFail(() => table.idTaken(row.id)))),
      })
    })

    return yield* Option.match(yield* references.refusalOf(actor, { after: row }, errors), {
      onNone: () => write,
      onSome: (refusal) => unlessRepeated(Effect.fail(refusal)),
    })
  })

  /** Safe to repeat: the same create gets the same answer, and changes nothing. */
  const create = (actor: Actor, content: Content<A>, options?: CreateOptions) =>
    Effect.map(createOnce(actor, content, options), ({ record }) => record)

  /** Leaves out those that would break a key or a rule on references, and gives the others. */
  const createAll = <C extends Content<A>>(
    actor: Actor,
    contents: ReadonlyArray<C>,
    action: string,
  ) =>
    Effect.gen(function* () {
      const allowed = yield* references.allowedAmong(actor, contents.map(toColumns))
      const written = yield* Array.match(allowed, {
        onEmpty: () => Effect.succeed([]),
        onNonEmpty: (rows) => allRows(statements.insertAll({ actor, action }, rows), Written),
      })
      const ids = new Set(written.map(({ id }) => id))
      return contents.filter(({ id }) => ids.has(id.toLowerCase()))
    })

  return { create, createOnce, createAll }
})
