import { CurrentStaff } from "@app/domain/auth/authentication"
import { FileOptions, type ExportOptions } from "@app/domain/imports/file-url-params"
import { isRunning } from "@app/domain/imports/import"
import { anyOf, listing } from "@app/domain/search/listing"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { Decimal } from "@app/domain/values/decimal"
import { someIds } from "@app/domain/values/ids"
import { Integer } from "@app/domain/values/integer"
import { LongText } from "@app/domain/values/long-text"
import { Moment } from "@app/domain/values/moment"
import { someOf } from "@app/domain/values/some-of"
import { optionalText, Text } from "@app/domain/values/text"
import { Version } from "@app/domain/values/version"
import { SqlClient } from "@effect/sql"
import { Array, ConfigProvider, Effect, Layer, Schema, Stream } from "effect"
import { Calendar } from "../../calendar/calendar.ts"
import { ClusterLive } from "../../database/cluster/cluster.ts"
import { recordTable } from "../../records/record-table.ts"
import { RecordTables } from "../../records/visibility.ts"
import { BackstageTest } from "../../testing/app-test.ts"
import { addStaff } from "../../testing/clients.ts"
import { until } from "../../testing/observe.ts"
import { CsvExportService } from "../exporting/export-service.ts"
import { CsvImportService } from "../import-service.ts"
import { CsvFormats } from "../importer.ts"
import { recordCsv } from "../records/record-csv.ts"
import { ImportWorkflowLive } from "../running/import-workflow.ts"

const Stage = Schema.Literal("Open", "InProgress")

export const ChoreDetails = Schema.Struct({
  title: Text,
  notes: optionalText(LongText),
  hours: Schema.OptionFromNullOr(Integer),
  weight: Schema.OptionFromNullOr(Decimal),
  isUrgent: Schema.Boolean,
  dueOn: Schema.OptionFromNullOr(CalendarDate),
  startsAt: Schema.OptionFromNullOr(Moment),
  rooms: someOf("Hall", "Attic"),
  steps: Schema.Array(Schema.Struct({ text: Text })),
  helperId: Schema.OptionFromNullOr(Schema.UUID),
  partOfId: Schema.OptionFromNullOr(Schema.UUID),
  afterIds: someIds(Schema.UUID),
  photo: Schema.OptionFromNullOr(Schema.UUID),
})

/** A record with a field of each type, which only its helper sees if it has one, and admins. */
class Chore extends Schema.Class<Chore>("Chore")({
  id: Schema.UUID,
  version: Version,
  details: ChoreDetails,
  stage: Stage,
  createdAt: Schema.DateTimeUtc,
  updatedAt: Schema.DateTimeUtc,
}) {}

const choreListing = listing(Chore, {
  sortedBy: "title",
  filters: { stage: anyOf(Stage) },
  sorts: ["title"],
})

const choreTable = recordTable({
  name: "test_chores",
  topic: "staff",
  Entity: Chore,
  listing: choreListing,
  visibleTo: (sql, { id, details }) =>
    sql`${details.role === "admin"} or helper_id is null or helper_id = ${id}`,
  notFound: () => ({ message: "There is no such chore." }),
  idTaken: () => ({ message: "The ID is taken." }),
  conflict: (current) => ({ current }),
  violations: () => ({
    test_chores_hours_key: () => ({ field: "hours", message: "These hours are taken." }),
    test_chores_helper_id_fkey: () => ({ field: "helperId", message: "No such helper." }),
  }),
})

const TableTest = Layer.effect(
  RecordTables,
  Effect.flatMap(
    SqlClient.SqlClient,
    (sql) => sql`
      create table test_chores (
        id uuid primary key, version integer not null default 1, fingerprint text not null,
        title text collate "und-x-icu" not null constraint no_curses check (title <> 'Cursed'),
        notes text, hours integer unique, weight numeric, is_urgent boolean not null,
        due_on date, starts_at timestamptz, rooms text[] not null, steps jsonb not null,
        helper_id uuid references staff, part_of_id uuid references test_chores,
        after_ids uuid[] not null, photo uuid references _files, stage text not null,
        created_at timestamptz not null default now(), updated_at timestamptz not null default now()
      );
      create table test_chores__after_ids (id uuid, other uuid references test_chores);
      call make_searchable('test_chores', sorted_by => 'title', searched => 'title')`,
  ).pipe(Effect.as([choreTable])),
)

const choreCsv = recordCsv(choreTable, {
  ...{ plural: "chores", label: "Chores", mayRead: "read", mayEdit: "edit" },
  listing: choreListing,
  New: Schema.Struct({
    id: Schema.UUID,
    details: ChoreDetails,
    stage: Schema.optionalWith(Stage, { default: () => "Open" }),
  }),
  labels: { afterIds: "After" },
  complete: (chore) => chore,
  rules: ({ details }) =>
    [{ column: "title", message: "That is no chore." }].filter(() => details.title === "Rest"),
})

const inTokyo = Layer.setConfigProvider(ConfigProvider.fromJson({ TIME_ZONE: "Asia/Tokyo" }))

/** The services of imports and exports, with chores as the only kind of record. */
export const ChoresTest = Layer.merge(CsvImportService.Default, CsvExportService.Default).pipe(
  Layer.provide(ImportWorkflowLive),
  Layer.provideMerge(Layer.effect(CsvFormats, Effect.map(choreCsv, Array.of))),
  Layer.provideMerge(ClusterLive),
  Layer.provide([TableTest, Layer.provide(Calendar.Default, inTokyo)]),
  Layer.provideMerge(BackstageTest),
)

export const textOf = Effect.fnUntraced(function* <E>(file: Stream.Stream<Uint8Array, E>) {
  return yield* Stream.mkString(Stream.decodeText(file))
})

export const optionsOf: (given?: typeof FileOptions.Encoded) => FileOptions = (given) =>
  Schema.decodeSync(FileOptions)({ into: "chores", ...given })

export const importChores = Effect.fnUntraced(function* (
  file: string,
  given?: typeof FileOptions.Encoded,
) {
  const { id } = yield* CsvImportService.start(Buffer.from(file), optionsOf(given))
  const ended = yield* until(CsvImportService.get(id), (run) => !isRunning(run))
  return Object.assign(ended, {
    rejections: yield* Effect.flatMap(CsvExportService.rejectedRows(id), textOf),
  })
})

export const exportChores = Effect.fnUntraced(function* (view?: Partial<ExportOptions>) {
  return yield* textOf(yield* CsvExportService.records("chores", { query: "", ...view }))
}, Effect.scoped)

/** Runs a test's step as a new member. */
export const asNew =
  (role: Parameters<typeof addStaff>[0]) =>
  <A, E, R>(
    step: Effect.Effect<A, E, R>,
  ): Effect.Effect<A, E, Exclude<R, CurrentStaff> | Layer.Layer.Success<typeof BackstageTest>> =>
    Effect.provideServiceEffect(
      step,
      CurrentStaff,
      Effect.map(Effect.orDie(addStaff(role)), ({ staff }) => staff),
    )

export const noChores = Effect.flatMap(SqlClient.SqlClient, (sql) => sql`delete from test_chores`)
