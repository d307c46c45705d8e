import type { Permission } from "@app/domain/app-permissions"
import type { ListQuery, Sort } from "@app/domain/search/listing"
import { SqlClient } from "@effect/sql"
import { Array, Boolean, Effect, Option, Schema, Stream } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { Calendar } from "../../calendar/calendar.ts"
import { columnsIn } from "../../records/catalog.ts"
import type { Content, Stored } from "../../records/columns.ts"
import { recordStore } from "../../records/record-store.ts"
import type { RecordTable } from "../../records/record-table.ts"
import { isRestricted } from "../../records/visibility.ts"
import { listPages, type Listing } from "../exporting/list-pages.ts"
import type { Csv, Problem } from "../importer.ts"
import type { Upload } from "../reading/read-file.ts"
import { readersOf, rowOf } from "../reading/row.ts"
import { rowCreator, type Refusal } from "./create-rows.ts"
import { isAttachment, rowDecoder } from "./decode-row.ts"
import { parentsFirst } from "./parents-first.ts"
import { parentsIn } from "./parents.ts"
import { recordCells, withTitles } from "./record-export.ts"
import { recordFieldsOf } from "./record-fields.ts"
import { descriptionOf, recordFormat } from "./record-format.ts"
import { namesIn, recordRows, type Link } from "./record-rows.ts"

interface Options<A extends Stored, N, NI, L> {
  /** That in the path of the list's page. */
  readonly plural: string
  readonly label: string
  readonly listing: L
  readonly mayRead: Permission
  readonly mayEdit: Permission
  /** What a row holds: an `id`, the form's `details`, and any state beside them. */
  readonly New: Schema.Schema<N, NI>
  /** Adds what the server decides. */
  readonly complete: (row: N, actor: Actor) => Content<A>
  /** An import doesn't go through the service, so a rule that `create` checks is named here too. */
  readonly rules?: (row: N) => ReadonlyArray<Problem>
  /** The references that an export gives by their parent's title, where that names exactly one. */
  readonly byTitle?: ReadonlyArray<keyof A["details"]>
  /** For a field whose label isn't its name in words. */
  readonly labels?: Readonly<Record<string, string>>
}

/**
 * Imports and exports the records of a table.
 * @public
 */
export const recordCsv = Effect.fnUntraced(function* <
  A extends Stored,
  I extends Stored,
  N,
  NI extends { readonly id: string; readonly details: object },
  F extends NonNullable<ListQuery["filter"]>,
  FI,
  S extends Sort,
  SI,
>(
  table: RecordTable<A, I, unknown, Refusal, unknown, Refusal>,
  {
    plural,
    New,
    rules = () => [],
    labels = {},
    ...options
  }: Options<A, N, NI, Listing<F, FI, S, SI>>,
) {
  const columns = yield* columnsIn(yield* SqlClient.SqlClient, table.name, table.Entity.ast)
  const fields = recordFieldsOf(New.ast, columns, labels)
  const carried = fields.filter((field) => !isAttachment(field))
  const format = recordFormat(fields)
  const store = yield* recordStore(table)
  const createRows = yield* rowCreator(table)
  const toCells = yield* recordCells(table.Entity, carried)
  const own = yield* parentsIn(table.name)
  const links = yield* Effect.forEach(
    carried.filter(({ type }) => type === "link"),
    (field) =>
      Effect.map(parentsIn(field.parent), (parents): Link => ({
        field,
        parents,
        isToOwnKind: field.parent === table.name,
      })),
  )

  const check = recordRows<N>({
    into: plural,
    own,
    links,
    decode: rowDecoder({ New, fields, rules, zone: (yield* Calendar).zone }),
    encode: (record) => Schema.encodeSync(New)(record).details,
    create: (actor, rows) =>
      createRows(
        actor,
        rows.map(({ row, record }) => ({ row, content: options.complete(record, actor) })),
      ),
  })

  const arrange = (upload: Upload) => {
    const toRow = rowOf(readersOf(format, upload.layout))
    const upward = links.filter(({ isToOwnKind }) => isToOwnKind)
    const title = columns.find(({ name }) => Option.contains(own.titleColumn, name))?.field ?? "id"
    return Boolean.match(upward.length > 0, {
      onFalse: () => Effect.succeed(upload),
      onTrue: () =>
        parentsFirst(upload, (record) => {
          const row = toRow(record)
          return {
            names: Array.flatMapNullable(["id", title], (name) => row.cells[name]?.toLowerCase()),
            parents: upward.flatMap((link) => namesIn(row, link)).map((name) => name.toLowerCase()),
          }
        }),
    })
  }

  const titled = links.filter(({ field }) => options.byTitle?.some((name) => name === field.name))

  const csv: Csv = {
    importer: {
      ...format,
      into: plural,
      label: options.label,
      description: descriptionOf(fields),
      noun: "record",
      permission: options.mayEdit,
      isShared: !isRestricted(table),
      arrange,
      check,
    },
    exporters: [
      {
        plural,
        permission: options.mayRead,
        fields: carried,
        rows: (actor, view) =>
          Effect.map(
            listPages(options.listing, view, (page) => store.list(actor, page)),
            (pages) =>
              toCells(pages).pipe(
                Stream.mapEffect((page) =>
                  Effect.reduce(titled, page, (rows, link) => withTitles(actor, rows, link)),
                ),
                Stream.flattenIterables,
              ),
          ),
      },
    ],
  }
  return csv
})
