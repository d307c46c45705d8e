import { Option, Schema } from "effect"

export const importLimits = {
  megabytes: 50,
  unpackedMegabytes: 100,
  rows: 500_000,
  columns: 512,
  daysToKeepRejectedRows: 7,
} as const

export const maxFileBytes: number = importLimits.megabytes * 1024 * 1024

export const ImportId = Schema.UUID.pipe(Schema.brand("@App/ImportId"))
export type ImportId = typeof ImportId.Type

export class Running extends Schema.TaggedClass<Running>()("Running", {}) {}

export class Completed extends Schema.TaggedClass<Completed>()("Completed", {}) {}

/** Callers decode statuses as a closed list, so a cancelled import is one of these too. */
export class Failed extends Schema.TaggedClass<Failed>()("Failed", {
  /** Finds the defect in the server's log. It is empty when the import was cancelled. */
  reference: Schema.String,
  cancelled: Schema.optionalWith(Schema.Boolean, { default: () => false }),
}) {}

export const ImportStatus = Schema.Union(Running, Completed, Failed)
export type ImportStatus = typeof ImportStatus.Type

export const ImportCounts = Schema.Struct({
  imported: Schema.NonNegativeInt,
  skipped: Schema.NonNegativeInt,
  rejected: Schema.NonNegativeInt,
})
export type ImportCounts = typeof ImportCounts.Type

export class Import extends Schema.Class<Import>("Import")({
  id: ImportId,
  into: Schema.optionalWith(Schema.String, { default: () => "" }),
  status: ImportStatus,
  total: Schema.NonNegativeInt,
  ...ImportCounts.fields,
  author: Schema.String,
  startedAt: Schema.DateTimeUtc,
  /** `None` when no row was rejected, and once the rejected rows have been dropped. */
  rejectedKeptUntil: Schema.OptionFromNullOr(Schema.DateTimeUtc),
  skippedKeptUntil: Schema.optionalWith(Schema.OptionFromNullOr(Schema.DateTimeUtc), {
    default: Option.none,
  }),
}) {}

export const isRunning = ({ status }: Import): boolean => Schema.is(Running)(status)
