import { stored } from "@app/domain/values/stored"
import { Option, Record, Schema } from "effect"
import type { ReactNode } from "react"
import type { Fact } from "../ui/facts.tsx"

type FieldOf<A, I> = Exclude<keyof A & keyof I & string, "_tag">

type Formats<A, Field extends keyof A> = { readonly [K in Field]: (value: A[K]) => ReactNode }

export interface StoredField {
  readonly label: string
  /** Gives nothing for a value that an older schema stored, and today's can't read. */
  readonly format: (encoded: unknown) => Option.Option<ReactNode>
}

/** How a schema's fields are shown: on a record's page, in its table and in its history. */
export interface View<A, Field extends keyof A> {
  readonly formats: Formats<A, Field>
  /** Every field but those that the page shows elsewhere, such as in its title. */
  readonly facts: (values: A, ...except: Array<Field>) => ReadonlyArray<Fact>
  readonly stored: Readonly<Record<string, StoredField>>
}

/** A field with no label or no format doesn't compile, nor does a format of another type. */
export const viewOf = <A, I>(
  schema: Schema.Schema<A, I>,
  labels: NoInfer<Readonly<Record<FieldOf<A, I>, string>>>,
  formats: NoInfer<Formats<A, FieldOf<A, I>>>,
): View<A, FieldOf<A, I>> => {
  const fields = Record.keys<FieldOf<A, I>, unknown>(formats)

  const storedField = (field: FieldOf<A, I>): StoredField => ({
    label: labels[field],
    format: (encoded) => {
      const decode = Schema.decodeUnknownOption(Schema.pluck(stored(schema), field))
      return Option.map(decode({ [field]: encoded }), formats[field])
    },
  })

  return {
    formats,
    facts: (values, ...except) =>
      fields
        .filter((field) => !except.includes(field))
        .map((field) => ({ label: labels[field], value: formats[field](values[field]) })),
    stored: Object.fromEntries(fields.map((field) => [field, storedField(field)])),
  }
}
