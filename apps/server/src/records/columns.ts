import { Record, Schema, String } from "effect"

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

export const columnsOf = <A extends Stored, I extends Stored>(
  Entity: Schema.Schema<A, I>,
): ((content: Content<A>) => Columns) => {
  const Chosen = Entity.pipe(Schema.omit("version", "createdAt", "updatedAt"))
  const encode = Schema.encodeUnknownSync(Chosen)
  return (content) => {
    const { details, ...others } = encode(content)
    return { ...details, ...others }
  }
}

/** As JSON for `json_populate_record`, which gives each value its column's type. */
export const toRow = (columns: Columns): Record<string, unknown> =>
  Record.mapKeys(columns, String.camelToSnake)
