import { type Array, type Brand, type DateTime, type Option, Schema } from "effect"
import { ChildSearch } from "./child-search.ts"

const mostValues = 100

/** Matches a record that has one of these values. `null` matches one that has none. */
export const anyOf = <A, I>(value: Schema.Schema<A, I>) =>
  Schema.optional(
    Schema.Struct({
      in: Schema.Array(Schema.NullOr(value)).pipe(
        Schema.maxItems(mostValues, { message: () => `Name at most ${mostValues} values.` }),
      ),
    }),
  )

/** Matches a record whose value is within these ends. Both count, and either may be left out. */
export const between = <A, I>(value: Schema.Schema<A, I>) =>
  Schema.optional(Schema.Struct({ from: Schema.optional(value), to: Schema.optional(value) }))

type Value = string | number | boolean

/** What `anyOf` or `between` lets through. */
export interface Condition {
  readonly in?: ReadonlyArray<Value | null>
  readonly from?: Value | undefined
  readonly to?: Value | undefined
}

export interface Sort<Field extends string = string> {
  readonly field: Field
  readonly direction: "asc" | "desc"
}

/** What any list can be narrowed by. */
export interface ListQuery {
  readonly query: string
  readonly filter?: Readonly<Record<string, Condition | undefined>> | undefined
  readonly parentId?: Option.Option<string>
}

type Fields<A> = A extends { readonly details: infer Details } ? Omit<A, "details"> & Details : A

type Present<A> = A extends Option.Option<infer Inside> ? Inside : A

type IsId<A> =
  A extends Brand.Brand<string>
    ? keyof A[Brand.BrandTypeId] extends `${string}Id`
      ? true
      : false
    : false

/** The fields of a record that hold such a value, or may hold it. An ID has no order to show. */
type FieldsHolding<A, Held> = {
  [K in keyof Fields<A> & string]: [Present<Fields<A>[K]>] extends [Held]
    ? true extends IsId<Present<Fields<A>[K]>>
      ? never
      : K
    : never
}[keyof Fields<A> & string]

type Sortable<A> = FieldsHolding<A, string | number | DateTime.Utc>

interface Declaration<A, Filters, Sorts> {
  /** The usual order: the field that the migration passes to `make_searchable`. */
  readonly sortedBy: FieldsHolding<A, string> | "newest"
  readonly filters: Filters & Readonly<Record<Exclude<keyof Filters, keyof Fields<A>>, never>>
  readonly sorts: Sorts
}

type Sorting<Field extends string> = Schema.Struct<{
  field: Schema.SchemaClass<Field>
  direction: Schema.Literal<["asc", "desc"]>
}>

type Filtering<Filters extends Schema.Struct.Fields> = Schema.optional<Schema.Struct<Filters>>

interface Listing<A, I, Filters extends Schema.Struct.Fields, Sorts extends ReadonlyArray<string>> {
  readonly Listed: Schema.Schema<A, I>
  readonly sortedBy: Declaration<A, Filters, Sorts>["sortedBy"]
  readonly sorts: Sorts
  readonly Filter: Schema.Struct<Filters>
  readonly Sort: Sorting<Sorts[number]>
  /** The payload of `.list`. */
  readonly Search: Schema.Struct<
    typeof ChildSearch.fields & {
      filter: Filtering<Filters>
      sort: Schema.optional<Sorting<Sorts[number]>>
    }
  >
  /** The payload of `.count`. */
  readonly Query: Schema.Struct<{
    query: typeof ChildSearch.fields.query
    filter: Filtering<Filters>
  }>
}

/** Declares how a kind of record is listed, and derives the payloads of `.list` and `.count`. */
export const listing = <
  A,
  I,
  Filters extends Schema.Struct.Fields,
  const Sorts extends Array.NonEmptyReadonlyArray<Sortable<A>>,
>(
  Listed: Schema.Schema<A, I>,
  { sortedBy, filters, sorts }: Declaration<A, Filters, Sorts>,
): Listing<A, I, Filters, Sorts> => {
  const Filter = Schema.Struct<Filters>(filters).annotations({
    parseOptions: { onExcessProperty: "error" },
  })
  const Sort = Schema.Struct({
    field: Schema.Literal<ReadonlyArray<Sorts[number]>>(...sorts),
    direction: Schema.Literal("asc", "desc"),
  })
  const filter = Schema.optional(Filter)
  return {
    Listed,
    sortedBy,
    sorts,
    Filter,
    Sort,
    Search: Schema.Struct({ ...ChildSearch.fields, filter, sort: Schema.optional(Sort) }),
    Query: Schema.Struct({
      query: ChildSearch.fields.query,
      filter,
    }),
  }
}
