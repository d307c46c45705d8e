import type { Topic } from "@app/domain/app-changes"
import type { Schema } from "effect"
import type { Stored } from "./columns.ts"

export type Violations = Record<string, () => unknown>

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
  V extends Violations,
> {
  readonly name: string
  readonly topic: Topic
  readonly Entity: Schema.Schema<A, I>
  /** The field that names the record which this one is a part of, and whose history shows it. */
  readonly owner?: keyof A & string
  readonly notFound: (id: A["id"]) => Missing
  readonly idTaken: (id: A["id"]) => Taken
  readonly conflict: (current: A) => Stale
  /** An error for each constraint that a clerk can run into, by the constraint's name. */
  readonly violations: (id: A["id"]) => V
}
