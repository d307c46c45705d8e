import type { FieldChange } from "@app/domain/history/history-entry"
import { Array, Equal, Match, Option, Predicate, Record, Schema } from "effect"

export interface Snapshot {
  readonly [field: string]: Snapshot | string | number | boolean | null
}

/** A record's encoded fields. Any fields will do, so an entry still opens after its schema changes. */
export const Snapshot: Schema.Schema<Snapshot> = Schema.Record({
  key: Schema.String,
  value: Schema.Union(
    Schema.String,
    Schema.Number,
    Schema.Boolean,
    Schema.Null,
    Schema.suspend(() => Snapshot),
  ),
})

const leavesOf = (value: unknown, path: string): Array<[string, string]> =>
  Match.value(value).pipe(
    Match.when(Predicate.isNull, () => []),
    Match.when(Predicate.isRecord, (group) =>
      // Lists a union's tag before its fields.
      Object.entries({ _tag: null, ...group }).flatMap(([key, child]) =>
        leavesOf(child, `${path}.${key}`),
      ),
    ),
    Match.orElse((leaf): Array<[string, string]> => [
      [path.replace(/^\.|\._tag$/g, ""), String(leaf)],
    ]),
  )

const fieldsOf = (snapshot: Option.Option<Snapshot>) =>
  Record.fromEntries(leavesOf(Option.getOrNull(snapshot), ""))

export const changesBetween = (snapshots: {
  readonly before: Option.Option<Snapshot>
  readonly after: Option.Option<Snapshot>
}): Array<FieldChange> => {
  const before = fieldsOf(snapshots.before)
  const after = fieldsOf(snapshots.after)
  return Array.union(Record.keys(after), Record.keys(before))
    .map((field) => ({ field, before: Record.get(before, field), after: Record.get(after, field) }))
    .filter((change) => !Equal.equals(change.before, change.after))
}
