import { Effect, Layer } from "effect"
import { SessionHandlersLive } from "./auth/sessions/session-handlers.ts"
import { CalendarHandlersLive } from "./calendar/calendar-handlers.ts"
import { Calendar } from "./calendar/calendar.ts"
import { ChangeHandlersLive } from "./changes/change-handlers.ts"
import type { Migrations } from "./database/migrations/migration.ts"
import { migrations } from "./database/migrations/migrations.ts"
import type { Feature } from "./feature.ts"
import { features } from "./features.ts"
import { filesPart } from "./files/files-part.ts"
import { HistoryHandlersLive } from "./history/history-handlers.ts"
import { HealthHandlersLive } from "./http/health-handlers.ts"
import { RpcSchemasLive } from "./http/rpc/rpc-schemas.ts"
import { importPart } from "./imports/import-part.ts"
import { CsvFormats } from "./imports/importer.ts"
import { cleanUps, CleanUpsLive } from "./jobs/clean-ups.ts"
import type { Job } from "./jobs/job.ts"
import { MailLive, removeOldMail } from "./mail/mail.ts"
import { PasswordLinkHandlersLive } from "./password-links/password-link-handlers.ts"
import { RecordTables } from "./records/visibility.ts"
import { layersOf } from "./unsafe.ts"
import { StaffHandlersLive } from "./staff/staff-handlers.ts"
import { StaffTokenHandlersLive } from "./staff/staff-token-handlers.ts"

const base = {
  migrations,
  layer: Layer.mergeAll(
    HealthHandlersLive,
    SessionHandlersLive,
    RpcSchemasLive,
    StaffHandlersLive,
    StaffTokenHandlersLive,
    CalendarHandlersLive,
    ChangeHandlersLive,
    HistoryHandlersLive,
    CleanUpsLive,
    MailLive,
    PasswordLinkHandlersLive,
  ),
  jobs: [...cleanUps, removeOldMail],
  demo: Effect.void,
} satisfies Feature

const parts = [base, filesPart, ...features] as const

export const allMigrations: Migrations = Object.fromEntries(
  [...parts, importPart].flatMap((part: Feature) => Object.entries(part.migrations)),
)

const defaults = { jobs: [], csv: [] } as const

const jobs = [...parts, importPart].map((part) => ({ ...defaults, ...part }).jobs).flat()

/** The type names every service that they use, so one that no layer gives doesn't compile. */
export const allJobs: ReadonlyArray<Job<Effect.Effect.Context<(typeof jobs)[number]["run"]>>> = jobs

export const RecordTablesLive = Layer.succeed(
  RecordTables,
  features.flatMap(({ tables = [] }: Feature) => tables),
)

const csvs = parts.flatMap((part) => ({ ...defaults, ...part }).csv)

// Imports stand on the features' repositories, so their layer is built last.
export const PartsLive = importPart.layer.pipe(
  Layer.provide(Layer.effect(CsvFormats, Effect.all(csvs))),
  Layer.provide(Calendar.Default),
  Layer.provideMerge(Layer.mergeAll(...layersOf(parts))),
  Layer.provideMerge(RecordTablesLive),
)

/** In the order of `features.ts`, so a record can refer to those of an earlier feature. */
export const addDemoRecords = Effect.all(parts.map(({ demo }) => demo))
