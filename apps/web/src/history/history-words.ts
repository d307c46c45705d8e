import type { FieldChange } from "@app/domain/history/record-history"
import { identity, Option, Record, type Schema } from "effect"
import type { ReactNode } from "react"

type NamesIn<Fields> =
  Fields extends ReadonlyArray<unknown>
    ? never
    : Fields extends object
      ? { [K in keyof Fields]-?: Exclude<K, "_tag"> | NamesIn<Fields[K]> }[keyof Fields]
      : never

/** The name of each field of a schema, in its groups and its unions' members too. */
export type FieldName<S extends Schema.Schema.Any> = NamesIn<S["Encoded"]> & string

/** Shows a value from its stored text. A list's items are joined by a comma and a space. */
type Format = (stored: string) => ReactNode

/** How the history words a schema's fields. A field that has no label doesn't compile. */
export interface HistoryWords<S extends Schema.Schema.Any> {
  readonly labels: Readonly<Record<FieldName<S>, string>>
  readonly formats: Readonly<Partial<Record<FieldName<S>, Format>>>
}

export interface AnyWords {
  readonly labels: Readonly<Record<string, string>>
  readonly formats: Readonly<Record<string, Format>>
}

/**
 * The history outlives the code, so a name that is no longer known shows as it was stored.
 * @public
 */
export const labelFrom =
  (labels: Readonly<Record<string, string>>) =>
  (name: string): string =>
    Option.getOrElse(Record.get(labels, name), () => name)

interface Described {
  readonly label: string
  readonly before: Option.Option<ReactNode>
  readonly after: Option.Option<ReactNode>
}

export const describeChange = (
  { field, before, after }: FieldChange,
  words: AnyWords,
): Described => {
  const name = field.slice(field.lastIndexOf(".") + 1)
  const format: Format = Option.getOrElse(Record.get(words.formats, name), () => identity<string>)
  return {
    label: labelFrom(words.labels)(name),
    before: Option.map(before, format),
    after: Option.map(after, format),
  }
}
