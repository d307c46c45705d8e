import { Option, Schema } from "effect"
import { SearchQuery } from "../search/search.ts"
import { ImportId } from "./import.ts"

/** How to read a date such as 04/05/1981. */
export const DateOrder = Schema.Literal("dmy", "mdy")
export type DateOrder = typeof DateOrder.Type

/** How to read a number such as 1,234. */
export const DecimalMark = Schema.Literal("point", "comma")
export type DecimalMark = typeof DecimalMark.Type

const pair = (form: string) =>
  Schema.String.pipe(Schema.includes(":", { title: form, message: () => `Write ${form}.` }))

// A header or a value may hold a colon, and a field never does.
const Mapping = Schema.transform(
  pair("<header>:<field>"),
  Schema.Struct({ header: Schema.String, field: Schema.OptionFromSelf(Schema.String) }),
  {
    decode: (text) => ({
      header: text.slice(0, text.lastIndexOf(":")),
      field: Option.liftPredicate(text.slice(text.lastIndexOf(":") + 1), (field) => field !== ""),
    }),
    encode: ({ header, field }) => `${header}:${Option.getOrElse(field, () => "")}`,
  },
)

const FixedValue = Schema.transform(
  pair("<field>:<value>"),
  Schema.Struct({ field: Schema.String, value: Schema.String }),
  {
    decode: (text) => ({
      field: text.slice(0, text.indexOf(":")),
      value: text.slice(text.indexOf(":") + 1),
    }),
    encode: ({ field, value }) => `${field}:${value}`,
  },
)

export const Into = Schema.Struct({ into: Schema.optional(Schema.String) })

/** What the sender knows about a file, where the file itself doesn't say. */
export const FileOptions = Schema.Struct({
  ...Into.fields,
  dateOrder: Schema.optionalWith(DateOrder, { as: "Option" }),
  decimalMark: Schema.optional(DecimalMark),
  /** Headers that are mapped to one field join in this order. */
  map: Schema.optional(Schema.Array(Mapping)),
  /** A value for each row that lacks one. */
  set: Schema.optional(Schema.Array(FixedValue)),
  encoding: Schema.optional(Schema.String),
})
export type FileOptions = typeof FileOptions.Type

/** With an ID of the sender's choosing, a repeat after a lost reply starts nothing. */
export const StartOptions = Schema.Struct({ ...FileOptions.fields, id: Schema.optional(ImportId) })
export type StartOptions = typeof StartOptions.Type

/** `filter` and `sort` are those of the feature's list, as JSON. */
export const ExportOptions = Schema.Struct({
  query: Schema.optionalWith(SearchQuery, { default: () => "" }),
  filter: Schema.optional(Schema.String),
  sort: Schema.optional(Schema.String),
})
export type ExportOptions = typeof ExportOptions.Type
