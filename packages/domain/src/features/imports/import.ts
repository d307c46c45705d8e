import { Option, Schema } from "effect"

export const importLimits = {
  megabytes: 50,
  unpackedMegabytes: 100,
  rows: 500_000,
  daysToKeepRejectedRows: 7,
} as const

export const maxFileBytes: number = importLimits.megabytes * 1024 * 1024

export const ImportId = Schema.UUID.pipe(Schema.brand("@App/ImportId"))
export type ImportId = typeof ImportId.Type

export class Running extends Schema.TaggedClass<Running>()("Running", {}) {}

export class Completed extends Schema.TaggedClass<Completed>()("Completed", {}) {}

/** Only a defect fails an import. The reference finds its line in the server's log. */
export class Failed extends Schema.TaggedClass<Failed>()("Failed", { reference: Schema.String }) {}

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
