import { Array, Predicate, Record, Schema, String } from "effect"
import { type Column, isJoined } from "./catalog.ts"

export interface Stored {
  readonly id: string
  readonly version: number
  readonly details: object
  readonly createdAt: unknown
  readonly updatedAt: unknown
}

/** What the caller of a write decides: the ID, the details, and any field beside them. */
export type Content<A extends Stored> = Omit<A, "version" | "createdAt" | "updatedAt">

/** A record's content as it is stored: encoded, with its details beside its other fields. */
export type Columns = Readonly<Record<string, unknown>> & { readonly id: string }

/** The IDs that a field holds: one, several or none. */
export const idsIn = (
  row: Readonly<Record<string, unknown>> | undefined,
  field: string,
): Array<string> => Array.ensure(row?.[field]).filter(Predicate.isString).map(String.toLowerCase)

export const columnsOf = <A extends Stored, I extends Stored>(
  Entity: Schema.Schema<A, I>,
  columns: ReadonlyArray<Column>,
): ((content: Content<A>) => Columns) => {
  const Chosen = Entity.pipe(Schema.omit("version", "createdAt", "updatedAt"))
  const encode = Schema.encodeUnknownSync(Chosen)
  const joined = columns.filter(isJoined).map(({ field }) => field)
  return (content) => {
    const { details, ...others } = encode(content)
    const row = { ...details, ...others }
    // Several references have no order, so the same ones in another are no change.
    return { ...row, ...Record.fromIterableWith(joined, (it) => [it, idsIn(row, it).toSorted()]) }
  }
}
