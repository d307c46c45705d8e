import { anyOf, between, listing } from "@app/domain/search/listing"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { Moment } from "@app/domain/values/moment"
import { Version } from "@app/domain/values/version"
import { SqlClient } from "@effect/sql"
import { Effect, Layer, Option, Schema } from "effect"
import { sample, unique } from "../../testing/sample.ts"
import { recordTable } from "../record-table.ts"
import { RecordTables } from "../visibility.ts"

const Urgency = Schema.Literal("Low", "Normal", "High")

const MemoDetails = Schema.Struct({
  title: Schema.Literal("Apple pie", "Apple juice", "Cherry pie"),
  dueOn: Schema.OptionFromNullOr(CalendarDate),
  urgency: Schema.OptionFromNullOr(Urgency),
  flags: Schema.Array(Schema.Literal("Red", "Blue")),
  readerId: Schema.OptionFromNullOr(Schema.UUID),
  followsId: Schema.OptionFromNullOr(Schema.UUID),
})

/** A record for the base's own tests, which only its reader sees if it has one. */
export class Memo extends Schema.Class<Memo>("Memo")({
  id: Schema.UUID,
  version: Version,
  details: Schema.Struct({ ...MemoDetails.fields, title: Schema.String }),
  createdAt: Schema.DateTimeUtc,
  updatedAt: Schema.DateTimeUtc,
}) {}

export const memoTable = recordTable({
  name: "test_memos",
  // A topic must be in the contract, and the base has this one.
  topic: "staff",
  Entity: Memo,
  listing: listing(Memo, {
    sortedBy: "title",
    filters: { urgency: anyOf(Urgency), dueOn: between(CalendarDate), createdAt: between(Moment) },
    sorts: ["title", "dueOn", "urgency", "createdAt"],
  }),
  visibleTo: (sql, member) => sql`reader_id is null or reader_id = ${member.id}`,
  notFound: () => "not found" as const,
  idTaken: () => "ID taken" as const,
  conflict: (current) => ({ current }),
  violations: () => ({
    test_memos_reader_id_fkey: () => "no such reader" as const,
    test_memos_follows_id_fkey: () => "no such memo" as const,
    test_memos_follows_id_fkey_circle: () => "circle" as const,
  }),
})

export const MemosTest = Layer.effect(
  RecordTables,
  Effect.flatMap(
    SqlClient.SqlClient,
    (sql) => sql`
      create table test_memos (
        id uuid primary key,
        version integer not null default 1,
        title text collate "und-x-icu" not null,
        due_on date,
        urgency text,
        flags text[] not null,
        reader_id uuid references staff,
        follows_id uuid references test_memos,
        fingerprint text not null,
        created_at timestamptz not null default now(),
        updated_at timestamptz not null default now()
      );
      call make_searchable('test_memos', sorted_by => 'title', searched => 'title')`,
  ).pipe(Effect.as([memoTable])),
)

export const newMemo = (details: Partial<Memo["details"]> = {}): Pick<Memo, "id" | "details"> => ({
  id: unique(),
  details: {
    ...sample(MemoDetails),
    readerId: Option.none(),
    followsId: Option.none(),
    ...details,
  },
})
