import type { Permission } from "@app/domain/app-permissions"
import type { DatabaseError } from "@app/domain/calls/fault-errors"
import type { InvalidPayloadError } from "@app/domain/calls/request-errors"
import type { FileField, ImportTarget } from "@app/domain/imports/columns"
import type { ExportOptions } from "@app/domain/imports/file-url-params"
import { sentence } from "@app/domain/values/error-fields"
import { HttpApiSchema } from "@effect/platform"
import { Context, Schema, type Effect, type Option, type Stream } from "effect"
import type { Actor } from "../auth/actor.ts"
import type { CsvRecord } from "./csv/records.ts"
import type { Cells } from "./csv/write-csv.ts"
import type { FileFormat } from "./reading/file-format.ts"
import type { Layout } from "./reading/layout.ts"
import type { Upload } from "./reading/read-file.ts"
import type { Row } from "./reading/row.ts"

export interface Problem {
  /** A field's name, or `row`. */
  readonly column: string
  readonly message: string
}

export interface RejectedRow {
  readonly row: Row
  readonly problems: ReadonlyArray<Problem>
}

export interface SkippedRow {
  readonly row: Row
  /** The record that it repeats. */
  readonly match: { readonly id: string; readonly title: string }
}

/** What the preview lists of a valid row: its details under `rows`, and so on. */
type Shown = { readonly rows: object } & Record<string, unknown>

export interface Previewed {
  readonly valid: ReadonlyArray<{ readonly row: Row; readonly show: () => Shown }>
  readonly rejected: ReadonlyArray<RejectedRow>
  readonly warnings: ReadonlyArray<Problem & { readonly line: number }>
}

export interface Saved {
  readonly imported: number
  readonly skipped: ReadonlyArray<SkippedRow>
  readonly rejected: ReadonlyArray<RejectedRow>
}

/** Rolls a batch back. It is then tried again, in halves. */
export class BatchOvertakenError extends Schema.TaggedError<BatchOvertakenError>()(
  "BatchOvertakenError",
  { message: sentence("Someone changed a record of this batch while it was being stored.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

/** Rows that have been held to their schemas, and not yet compared with what is stored. */
export interface CheckedRows {
  readonly preview: (actor: Actor, upload: Upload) => Effect.Effect<Previewed, DatabaseError>
  /** Runs in a transaction, and no other import's runs meanwhile. */
  readonly save: (actor: Actor) => Effect.Effect<Saved, DatabaseError | BatchOvertakenError>
}

/** How a file's rows become records. `recordCsv` makes one from a feature's table. */
export interface Importer extends FileFormat, ImportTarget {
  /** What one of its records is called in a file of skipped rows. */
  readonly noun: string
  /** What a member needs beside `import`. */
  readonly permission: Permission
  /** Whether all such members may follow an import and read its rows, or only its author and admins. */
  readonly isShared: boolean
  /** Whether it takes a file that is sent with no `into`. */
  readonly isDefault?: boolean
  readonly sample?: ReadonlyArray<Cells>
  /** The preview's lists beside `rows`. */
  readonly lists?: ReadonlyArray<string>
  /** Tells why a row's cells don't stand under their headers, by what it knows of their values. */
  readonly slipIn?: (
    layout: Layout,
    batch: ReadonlyArray<CsvRecord>,
  ) => (row: Row) => Option.Option<string>
  /** Puts the rows in the order in which to import them, if that isn't the file's. */
  readonly arrange?: (upload: Upload) => Effect.Effect<Upload>
  readonly check: (rows: ReadonlyArray<Row>, layout: Layout) => Effect.Effect<CheckedRows>
}

export interface Exporter {
  /** It answers `GET /api/<plural>.csv`. */
  readonly plural: string
  /** What a member needs beside `export`. */
  readonly permission: Permission
  readonly fields: ReadonlyArray<FileField>
  /** The stream is run in one snapshot of the database. */
  readonly rows: (
    actor: Actor,
    options: ExportOptions,
  ) => Effect.Effect<Stream.Stream<Cells, DatabaseError>, InvalidPayloadError>
}

/** What a feature gives as `csv` in its `feature.ts`. */
export interface Csv {
  readonly importer: Importer
  readonly exporters: ReadonlyArray<Exporter>
}

/** That of every feature. */
export class CsvFormats extends Context.Tag("CsvFormats")<CsvFormats, ReadonlyArray<Csv>>() {}
