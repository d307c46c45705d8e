import { anyOf, listing } from "@app/domain/search/listing"
import { Version } from "@app/domain/values/version"
import { SqlClient } from "@effect/sql"
import { Effect, Layer, Option, Schema } from "effect"
import { unique } from "../../testing/sample.ts"
import { recordTable } from "../record-table.ts"
import { RecordTables, withParent } from "../visibility.ts"
import { MemosTest, memoTable } from "./memos.ts"

/** A record for the base's own tests. It lives within a memo, cites others, and may hold a file. */
export class Crate extends Schema.Class<Crate>("Crate")({
  id: Schema.UUID,
  version: Version,
  details: Schema.Struct({
    memoId: Schema.UUID,
    citedIds: Schema.Array(Schema.UUID),
    photo: Schema.OptionFromNullOr(Schema.UUID),
    baseURL: Schema.String,
    oldURL: Schema.String,
  }),
  createdAt: Schema.DateTimeUtc,
  updatedAt: Schema.DateTimeUtc,
}) {}

export const crateTable = recordTable({
  name: "test_crates",
  topic: "staff",
  Entity: Crate,
  listing: listing(Crate, {
    sortedBy: "baseURL",
    filters: { citedIds: anyOf(Schema.UUID) },
    sorts: ["baseURL", "oldURL"],
  }),
  visibleTo: withParent(memoTable, "memo_id"),
  notFound: () => "not found" as const,
  idTaken: () => "ID taken" as const,
  conflict: (current) => ({ current }),
  violations: () => ({
    test_crates_memo_id_fkey: () => "no such memo" as const,
    test_crates_cited_ids_fkey: () => "no such citation" as const,
    test_crates_photo_fkey: () => "no such file" as const,
  }),
})

// `old_u_r_l` is how earlier releases named such a column.
export const CratesTest = Layer.effect(
  RecordTables,
  Effect.flatMap(
    SqlClient.SqlClient,
    (sql) => sql`
      create table test_crates (
        id uuid primary key,
        version integer not null default 1,
        memo_id uuid not null references test_memos on delete cascade,
        cited_ids uuid[] not null,
        photo uuid references _files,
        base_url text collate "und-x-icu" not null,
        old_u_r_l text not null,
        fingerprint text not null,
        created_at timestamptz not null default now(),
        updated_at timestamptz not null default now()
      );
      call make_searchable('test_crates', sorted_by => 'base_url', searched => 'base_url');
      call make_join_table('test_crates', 'cited_ids', 'test_memos');
      call make_file_column('test_crates', 'photo');
      call erase_with_parent('test_crates', 'memo_id', 'staff')`,
  ).pipe(Effect.as([memoTable, crateTable])),
).pipe(Layer.provide(MemosTest))

export const newCrate = (
  memo: { readonly id: string },
  details: Partial<Crate["details"]> = {},
): Pick<Crate, "id" | "details"> => ({
  id: unique(),
  details: {
    memoId: memo.id,
    citedIds: [],
    photo: Option.none(),
    baseURL: unique(),
    oldURL: unique(),
    ...details,
  },
})
