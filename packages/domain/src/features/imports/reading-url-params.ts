import { Option, Schema } from "effect"
import { ImportField } from "./import-fields.ts"
import { DateOrder } from "./import-preview.ts"

const explain = (form: string) => ({
  title: form,
  message: () => ({
    message: `Write ${form}. The fields are ${ImportField.literals.join(", ")}.`,
    override: true,
  }),
})

// A header or a value may hold a colon, and a field never does.
const Mapping = Schema.transform(
  Schema.String.pipe(Schema.includes(":")),
  Schema.Struct({ header: Schema.String, field: Schema.OptionFromSelf(ImportField) }),
  {
    strict: false,
    decode: (text) => ({
      header: text.slice(0, text.lastIndexOf(":")),
      field: Option.liftPredicate(text.slice(text.lastIndexOf(":") + 1), (field) => field !== ""),
    }),
    encode: ({ header, field }) => `${header}:${Option.getOrElse(field, () => "")}`,
  },
).annotations(explain("<header>:<field>"))

const FixedValue = Schema.transform(
  Schema.String.pipe(Schema.includes(":")),
  Schema.Struct({ field: ImportField, value: Schema.String }),
  {
    strict: false,
    decode: (text) => ({
      field: text.slice(0, text.indexOf(":")),
      value: text.slice(text.indexOf(":") + 1),
    }),
    encode: ({ field, value }) => `${field}:${value}`,
  },
).annotations(explain("<field>:<value>"))

/** What the sender knows about a file, where the file itself doesn't say. */
export const ReadingOptions = Schema.Struct({
  dateOrder: Schema.optionalWith(DateOrder, { as: "Option" }),
  /** Headers that are mapped to one field join in this order. */
  map: Schema.optional(Schema.Array(Mapping)),
  /** A value for each row that lacks one. */
  set: Schema.optional(Schema.Array(FixedValue)),
  encoding: Schema.optional(Schema.String),
})
export type ReadingOptions = typeof ReadingOptions.Type
