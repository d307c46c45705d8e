import { Text } from "@app/domain/values/text"
import { Version } from "@app/domain/values/version"
import { SqlClient } from "@effect/sql"
import { Effect, Layer, Schema } from "effect"
import { recordStore } from "../record-store.ts"
import { everyMember } from "../visibility.ts"

export const ParcelDetails = Schema.Struct({
  label: Text,
  order: Schema.Int.pipe(Schema.between(0, 100)),
  tags: Schema.Array(Schema.Literal("Fragile", "Heavy")),
  size: Schema.Struct({ width: Schema.Int, depth: Schema.OptionFromNullOr(Schema.Int) }),
})

/** A small record for the base's own tests. One parcel can lie inside another. */
class Parcel extends Schema.Class<Parcel>("Parcel")({
  id: Schema.UUID,
  version: Version,
  insideId: Schema.OptionFromNullOr(Schema.UUID),
  details: ParcelDetails,
  createdAt: Schema.DateTimeUtc,
  updatedAt: Schema.DateTimeUtc,
}) {}

export const parcelStore = recordStore({
  name: "test_parcels",
  // A topic must be in the contract, and this is the base's only one.
  topic: "staff",
  Entity: Parcel,
  visibleTo: everyMember,
  notFound: () => "not found" as const,
  idTaken: () => "ID taken" as const,
  conflict: (current) => ({ current }),
  violations: () => ({ test_parcels_label_key: () => "label taken" as const }),
})

// The label's key comes first, so Postgres checks it before the ID's.
export const ParcelsTest = Layer.effectDiscard(
  Effect.flatMap(
    SqlClient.SqlClient,
    (sql) => sql`
      create table test_parcels (
        id uuid not null,
        version integer not null default 1,
        inside_id uuid,
        label text not null unique,
        "order" integer not null,
        tags text[] not null,
        size jsonb not null,
        fingerprint text not null,
        created_at timestamptz not null default now(),
        updated_at timestamptz not null default now()
      );
      alter table test_parcels add primary key (id);
      alter table test_parcels add foreign key (inside_id) references test_parcels`,
  ),
)
