import { SqlClient } from "@effect/sql"
import { Effect, Option, Schema, Struct } from "effect"
import { deflateSync, inflateSync } from "node:zlib"
import { sql as script, type Migration } from "../../../database/migrations/migration.ts"

const ownHeaders = [
  ...["name", "date_of_birth", "email", "phone"],
  ...["address_line1", "address_line2", "city", "postal_code"],
]

const ownLayout = {
  headers: ownHeaders,
  widths: [ownHeaders.length],
  sources: ownHeaders.map((field, position) => ({ field, positions: [position], fixed: "" })),
}

const Layout = Schema.Struct({
  headers: Schema.Array(Schema.String),
  widths: Schema.Array(Schema.Int),
  sources: Schema.Array(Schema.Object),
})

const OldImport = Schema.Struct({
  id: Schema.String,
  dateOrder: Schema.String,
  headers: Schema.OptionFromNullOr(Schema.parseJson(Schema.Array(Schema.String))),
  layout: Schema.OptionFromNullOr(Schema.parseJson(Layout)),
})

/** A layout was kept with each batch, and is gone with the last of them. */
const layoutOf = ({ layout, headers, dateOrder }: typeof OldImport.Type) => {
  const found = Option.getOrElse(layout, () =>
    Option.match(headers, {
      onNone: () => ownLayout,
      onSome: (some) => ({ headers: some, widths: [], sources: [] }),
    }),
  )
  return { ...found, sources: found.sources.map((source) => ({ dateOrder, ...source })) }
}

const NamedRows = Schema.parseJson(
  Schema.Array(
    Schema.Struct({
      line: Schema.Int,
      cells: Schema.Record({ key: Schema.String, value: Schema.String }),
      surplus: Schema.String,
    }),
  ),
)

// Reading takes an apostrophe off such a cell, and these have been read once already.
const formulaStart = /(^|;)(?='*[=+\-@\t\r＝＋－＠])/g

/** Release 1 named a row's cells before it stored them. */
const unnamed = (batch: Uint8Array) => {
  const rows = Schema.decodeSync(NamedRows)(String(inflateSync(batch))).map(
    ({ line, cells, surplus }) => {
      const all = [...ownHeaders.map((header) => cells[header] ?? ""), surplus]
      const values = all.slice(0, all.findLastIndex((cell) => cell.trim() !== "") + 1)
      return {
        line,
        values: values.map((it) => it.replace(formulaStart, "$1'")),
        width: ownHeaders.length,
      }
    },
  )
  return deflateSync(JSON.stringify(rows))
}

const copyRows = script`
  insert into _imports (
    id, target, staff_id, status, layout, batches, total, imported, skipped, rejected,
    started_at, rejected_kept_until, skipped_kept_until
  )
  select id, 'persons', staff_id, status, '', batches, total, imported, skipped, rejected,
    started_at, rejected_kept_until, skipped_kept_until
  from imports;

  insert into _import_batches (import_id, number, rows)
  select import_id, number, rows from import_batches;

  -- Release 1 stored an object, with our own columns in their order.
  insert into _import_rejections
  select import_id, line, reason, case when cells like '[%' then cells else
    '[' || regexp_replace(substr(cells, 2, length(cells) - 2), '(^|,)"\w+":', '\1', 'g') || ']'
  end
  from import_rejections;

  insert into _import_skips
  select import_id, line, person_id, name, cells from import_skips join persons on id = person_id;

  -- Released clients watch this topic.
  create trigger announce_released_change after insert or update on _imports
    for each row execute function announce_change('imports');
`

const move = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  yield* sql`lock table imports, import_batches, import_rejections, import_skips`
  yield* copyRows

  const imports = yield* sql`
    select id, date_order as "dateOrder", headers,
      (select layout from import_batches where import_id = id limit 1) as layout
    from imports`
  for (const old of Schema.decodeUnknownSync(Schema.Array(OldImport))(imports)) {
    yield* sql`update _imports set layout = ${JSON.stringify(layoutOf(old))} where id = ${old.id}`
  }

  const named = yield* sql<{ id: string; number: number; rows: Uint8Array }>`
    select import_id as id, number, rows from import_batches where layout is null`
  for (const { id, number, rows } of named) {
    yield* sql`
      update _import_batches set rows = ${unnamed(rows)} where import_id = ${id} and number = ${number}`
  }

  yield* sql`drop table import_skips, import_rejections, import_batches, imports`
})

/** Hands the imports of releases 1 and 2 to the base, also one that is under way. */
export const moveImports: Migration = Object.assign(move, Struct.pick(copyRows, "checksum"))
