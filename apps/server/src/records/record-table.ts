import type { Schema } from "effect"
import type { Stored } from "./columns.ts"
import type { Listed } from "./record-list.ts"
import type { TableRule } from "./visibility.ts"

/**
 * A table of records. It has the columns `id`, `version`, `fingerprint`, `created_at` and
 * `updated_at`, and one for each other field of the entity and of its details.
 */
export interface RecordTable<
  A extends Stored,
  I extends Stored,
  Missing,
  Taken,
  Stale,
  Refused = never,
>
  extends TableRule, Listed {
  readonly Entity: Schema.Schema<A, I>
  /** The field that names the record which this one is a part of, and whose history shows it. */
  readonly owner?: keyof A & string
  readonly notFound: (id: A["id"]) => Missing
  readonly idTaken: (id: A["id"]) => Taken
  readonly conflict: (current: A) => Stale
  /**
   * An error for each constraint that a clerk can run into, by the constraint's name. A reference to
   * the same table may have a second, `<name>_circle`, for a record that would be its own ancestor.
   */
  readonly violations: (id: A["id"]) => Record<string, () => Refused>
}

/** A table as it is written: each of its violations may have an error of another type. */
export interface TableDescription<
  A extends Stored,
  I extends Stored,
  Missing,
  Taken,
  Stale,
  Errors,
> extends Omit<RecordTable<A, I, Missing, Taken, Stale>, "violations"> {
  readonly violations: (id: A["id"]) => { readonly [K in keyof Errors]: () => Errors[K] }
}

/** Checks a table's description against its entity. The description stays a plain value. */
export const recordTable = <
  A extends Stored,
  I extends Stored,
  Missing,
  Taken,
  Stale,
  Errors = object,
>(
  table: TableDescription<A, I, Missing, Taken, Stale, Errors>,
): RecordTable<A, I, Missing, Taken, Stale, Errors[keyof Errors]> => table
