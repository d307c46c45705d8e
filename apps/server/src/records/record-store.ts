import type { Staff } from "@app/domain/staff/staff"
import { firstVersion } from "@app/domain/values/version"
import { SqlClient } from "@effect/sql"
import { Array, Effect, Option, Schema } from "effect"
import { batched } from "../database/batched.ts"
import { fingerprintOf } from "../database/fingerprint.ts"
import { orElse, orFail } from "../database/lookups.ts"
import { allRows, firstRow, flatRow } from "../database/rows.ts"
import { onViolation } from "../database/sql-errors.ts"
import { columnsOf, referencesOf, type Columns, type Content, type Stored } from "./columns.ts"
import { explainDelete } from "./in-use.ts"
import { recordStatements } from "./record-statements.ts"
import type { RecordTable, Violations } from "./record-table.ts"

type Author = Pick<Staff, "id">

interface CreateOptions {
  readonly action?: string
  /** Tells a repeat of this create from another with the same ID. By default, the details do. */
  readonly fingerprint?: string
}

const Written = Schema.Struct({ id: Schema.String })

const Earlier = Schema.Struct({
  ...Written.fields,
  createdAt: Schema.String,
  isSame: Schema.Boolean,
})

/** Reads and writes one table's records. Each write is versioned, recorded and announced. */
export const recordStore = Effect.fnUntraced(function* <
  A extends Stored,
  I extends Stored,
  Missing,
  Taken,
  Stale,
  V extends Violations,
>(table: RecordTable<A, I, Missing, Taken, Stale, V>) {
  const sql = yield* SqlClient.SqlClient
  const references = yield* referencesOf(sql, table.name)
  const statements = recordStatements(sql, { ...table, references })
  const Row = flatRow(table.Entity)
  const toColumns = columnsOf(table.Entity)
  const name = sql(table.name)
  const selectById = batched(
    (ids) => sql`select id as batch_key, * from ${name} where id = any(${ids})`,
  )

  const get = (id: A["id"]) =>
    firstRow(selectById(id.toLowerCase()), Row).pipe(orFail(() => table.notFound(id)))

  /** Keeps others from changing the record until this transaction ends. */
  const lock = (id: A["id"]) =>
    firstRow(sql`select * from ${name} where id = ${id} for update`, Row).pipe(
      orFail(() => table.notFound(id)),
    )

  /** The record, if it is still at the version that the caller saw. */
  const getAt = ({ id, version }: Pick<A, "id" | "version">) =>
    Effect.filterOrFail(get(id), (current) => current.version === version, table.conflict)

  // A versioned write that finds no row was overtaken, by a change or by a delete.
  const overtaken = (id: A["id"]) =>
    Effect.flatMap(get(id), (it) => Effect.fail(table.conflict(it)))

  /** Answers a repeated create as the first was answered. `None` when the ID is free. */
  const findRepeated = Effect.fnUntraced(function* (row: Columns, fingerprint: string) {
    const owner = table.owner ?? "id"
    const earlier = yield* sql`
      select id, created_at, (fingerprint = ${fingerprint} and ${sql(owner)} = ${row[owner]}) is true as is_same
      from ${name} where id = ${row.id}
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
    author: Author,
    content: Content<A>,
    options: CreateOptions = {},
  ) {
    const row = toColumns(content)
    const { action = "Created", fingerprint = fingerprintOf(content.details) } = options
    const insert = (yieldTo: "anyKey" | "id") =>
      statements
        .insert({ author: author.id, action }, row, fingerprint, yieldTo)
        .pipe(
          onViolation(table.violations(row.id)),
          firstRow(Row),
          Effect.map(Option.map((record) => ({ record, isNew: true }))),
        )
    const repeated = Effect.map(
      findRepeated(row, fingerprint),
      Option.map((record) => ({ record, isNew: false })),
    )

    // A repeat runs into every key, in any order. Only once it is ruled out may another key object.
    return yield* insert("anyKey").pipe(
      orElse(repeated),
      orElse(Effect.suspend(() => insert("id"))),
      orFail(() => table.idTaken(row.id)),
    )
  })

  /** Safe to repeat: the same create gets the same answer, and changes nothing. */
  const create = (author: Author, content: Content<A>, options?: CreateOptions) =>
    Effect.map(createOnce(author, content, options), ({ record }) => record)

  /** Leaves out those that would break a key, and gives the others. */
  const createAll = <C extends Content<A>>(
    author: Author,
    contents: ReadonlyArray<C>,
    action: string,
  ) =>
    Effect.gen(function* () {
      const written = yield* Array.match(contents.map(toColumns), {
        onEmpty: () => Effect.succeed([]),
        onNonEmpty: (rows) =>
          allRows(statements.insertAll({ author: author.id, action }, rows), Written),
      })
      const ids = new Set(written.map(({ id }) => id))
      return contents.filter(({ id }) => ids.has(id.toLowerCase()))
    })

  /** Fails with a conflict if the record has changed since `before` was read. */
  const update = (author: Author, before: A, changes: Partial<Content<A>>, action = "Updated") =>
    statements
      .update(
        { author: author.id, action },
        before.version,
        toColumns(before),
        toColumns({ ...before, ...changes, id: before.id }),
      )
      .pipe(
        onViolation(table.violations(before.id)),
        firstRow(Row),
        Effect.flatMap(
          Option.match({ onSome: Effect.succeed, onNone: () => overtaken(before.id) }),
        ),
      )

  /** Also erases the record's data from its history. */
  const remove = (author: Author, before: A, action = "Deleted") =>
    statements.remove({ author: author.id, action }, before.version, toColumns(before)).pipe(
      Effect.catchTag("SqlError", (error) => Effect.fail(explainDelete(before.id, error))),
      firstRow(Written),
      Effect.flatMap(
        Option.match({ onSome: () => Effect.void, onNone: () => overtaken(before.id) }),
      ),
    )

  return { get, getAt, lock, create, createOnce, createAll, update, remove }
})
