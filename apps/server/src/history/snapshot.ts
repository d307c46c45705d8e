import type { RecordEntry } from "@app/domain/history/record-history"
import { Array, Equal, Match, Option, Predicate, Record, Schema } from "effect"

type Value = Snapshot | ReadonlyArray<Value> | string | number | boolean | null

interface Snapshot {
  readonly [field: string]: Value
}

const Value: Schema.Schema<Value> = Schema.suspend(() =>
  Schema.Union(
    Schema.String,
    Schema.Number,
    Schema.Boolean,
    Schema.Null,
    Schema.Array(Value),
    Snapshot,
  ),
)

/** A record's encoded fields. Any fields will do, so an entry still opens after its schema changes. */
const Snapshot: Schema.Schema<Snapshot> = Schema.Record({ key: Schema.String, value: Value })

export const Snapshots = Schema.Struct({
  before: Schema.OptionFromNullOr(Snapshot),
  after: Schema.OptionFromNullOr(Snapshot),
})

type Leaves = Array<[path: string, value: unknown]>

const leafAt = (path: string, value: unknown): Leaves => [[path.replace(/^\.|\._tag$/g, ""), value]]

const leavesIn = (list: ReadonlyArray<unknown>) => list.flatMap((item) => leavesOf(item, ""))

/** A list is one field, and an empty one is absent. */
const listAt = (path: string, list: ReadonlyArray<unknown>): Leaves =>
  Array.match(leavesIn(list), { onEmpty: () => [], onNonEmpty: () => leafAt(path, list) })

const leavesOf = (value: unknown, path: string): Leaves =>
  Match.value(value).pipe(
    Match.when(Predicate.isNull, () => []),
    Match.when(Match.instanceOfUnsafe(globalThis.Array), (list) => listAt(path, list)),
    Match.when(Predicate.isRecord, (group) =>
      // Lists a union's tag before its fields.
      Object.entries({ _tag: null, ...group }).flatMap(([key, child]) =>
        leavesOf(child, `${path}.${key}`),
      ),
    ),
    Match.orElse((leaf) => leafAt(path, leaf)),
  )

const asText = (leaf: unknown): string =>
  Match.value(leaf).pipe(
    Match.when(Match.instanceOfUnsafe(globalThis.Array), (list) =>
      leavesIn(list)
        .map(([, item]) => asText(item))
        .join(", "),
    ),
    Match.orElse(String),
  )

const compare = (snapshots: typeof Snapshots.Type, write: (leaf: unknown) => string) => {
  const fieldsOf = (snapshot: Option.Option<Snapshot>) =>
    Record.map(Record.fromEntries(leavesOf(Option.getOrNull(snapshot), "")), write)
  const before = fieldsOf(snapshots.before)
  const after = fieldsOf(snapshots.after)
  return Array.union(Record.keys(after), Record.keys(before))
    .map((field) => ({ field, before: Record.get(before, field), after: Record.get(after, field) }))
    .filter((change) => !Equal.equals(change.before, change.after))
}

export const changesBetween = (
  snapshots: typeof Snapshots.Type,
): Pick<RecordEntry, "changes" | "jsonChanges"> => ({
  changes: compare(snapshots, asText),
  jsonChanges: compare(snapshots, (leaf) => JSON.stringify(leaf)),
})
