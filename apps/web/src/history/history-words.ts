// Kept for code that an earlier release scaffolded.
import { Option, Record, type Schema } from "effect"
import type { ReactNode } from "react"

type NamesIn<Fields> =
  Fields extends ReadonlyArray<unknown>
    ? never
    : Fields extends object
      ? { [K in keyof Fields]-?: Exclude<K, "_tag"> | NamesIn<Fields[K]> }[keyof Fields]
      : never

/** @deprecated Use `viewOf` from `reading/view.ts`. */
export type FieldName<S extends Schema.Schema.Any> = NamesIn<S["Encoded"]> & string

/** Shows a value from its stored text. A list's items are joined by a comma and a space. */
type Format = (stored: string) => ReactNode

/** @deprecated Use `viewOf` from `reading/view.ts`. */
export interface HistoryWords<S extends Schema.Schema.Any> {
  readonly labels: Readonly<Record<FieldName<S>, string>>
  readonly formats: Readonly<Partial<Record<FieldName<S>, Format>>>
}

/** @deprecated Use `viewOf` from `reading/view.ts`. */
export interface AnyWords {
  readonly labels: Readonly<Record<string, string>>
  readonly formats: Readonly<Record<string, Format>>
}

/** @deprecated Use `viewOf` from `reading/view.ts`. */
export const labelFrom =
  (labels: Readonly<Record<string, string>>) =>
  (name: string): string =>
    Option.getOrElse(Record.get(labels, name), () => name)
