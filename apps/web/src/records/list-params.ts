import type { Condition, Sort } from "@app/domain/search/listing"
import { maxQueryLength } from "@app/domain/search/search"
import type { SearchSchemaInput } from "@tanstack/react-router"
import { Array, Boolean, Option, Predicate, Record, Schema } from "effect"
import { parseSearch, stringifySearch } from "../shell/url.ts"

/** A list's view in the URL: `?query=ada&filter.size=Small,Large&filter.price=5..20&sort=-price`. */
export type ListParams = Readonly<Partial<Record<"query" | "sort" | `filter.${string}`, string>>>

/** A list route's `validateSearch`. What the parameters mean is for `readParams` to say. */
export const listParams = (search: ListParams & SearchSchemaInput): ListParams =>
  Object.fromEntries(Object.entries(search).filter(([, text]) => Predicate.isString(text)))

/** What the web needs of a domain's `listing`. */
export interface Listing<Filter, Encoded, Field extends string> {
  readonly Filter: Schema.Schema<Filter, Encoded>
  readonly sorts: ReadonlyArray<Field>
  readonly sortedBy: string
}

export interface ListRequest<Filter, Field extends string> {
  readonly query: string
  readonly filter: Filter
  readonly sort?: Sort<Field> | undefined
}

const absent = "(none)"

const escape = (text: string) =>
  text.replace(/[%,(]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)

const unescape = (text: string) =>
  text.replace(/%(25|2c|28)/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))

export const conditionParam = ({ in: values, from = "", to = "" }: Condition): string =>
  Option.match(Option.fromNullable(values), {
    onNone: () => `${String(from)}..${String(to)}`.replace(/^\.\.$/, ""),
    onSome: (some) =>
      some
        .map((value) => Option.map(Option.fromNullable(value), (it) => escape(String(it))))
        .map(Option.getOrElse(() => absent))
        .join(),
  })

const signs = { asc: "", desc: "-" }

export const sortParam = ({ field, direction }: Sort): string => signs[direction] + field

export const sortsOf = <Field extends string>(fields: ReadonlyArray<Field>): Array<Sort<Field>> =>
  fields.flatMap((field) => Record.keys(signs).map((direction) => ({ field, direction })))

const asScalar = (text: string) =>
  Schema.decodeOption(Schema.parseJson(Schema.Union(Schema.Number, Schema.Boolean)))(text).pipe(
    Option.getOrElse(() => text),
  )

/** A URL holds only text, so each reading of it is offered to the field's schema. */
const readingsOf = (text: string): Array<Condition> =>
  [(item: string) => item, asScalar].flatMap((typed) => {
    const valueOf = (item: string) =>
      Boolean.match(item === absent, { onTrue: () => null, onFalse: () => typed(unescape(item)) })
    const ends = /^(?<from>.*?)\.\.(?<to>.*)$/.exec(text)?.groups ?? {}
    const range = Record.map(
      Record.filter(ends, (end) => end !== ""),
      typed,
    )
    return [{ in: text.split(",").map(valueOf) }, range].filter((it) => Object.keys(it).length > 0)
  })

export interface ReadParams<Filter, Field extends string> {
  readonly request: ListRequest<Filter, Field>
  /** All but the dropped, with those that aren't the list's own. */
  readonly kept: Readonly<Record<string, string>>
  /** The names of the parameters that the list can't use. */
  readonly dropped: ReadonlyArray<string>
}

export const readParams = <Filter, Encoded, Field extends string>(
  listing: Listing<Filter, Encoded, Field>,
  params: ListParams,
): ReadParams<Filter, Field> => {
  const decode = Schema.decodeUnknownOption(listing.Filter)
  const given = parseSearch(stringifySearch(params))
  const fieldOf = (name: string) => name.slice("filter.".length)
  const conditions = Record.filterMap(given, (text, name) =>
    Array.findFirst(
      readingsOf(text),
      (it) => name.startsWith("filter.") && Option.isSome(decode({ [fieldOf(name)]: it })),
    ),
  )
  const sort = sortsOf(listing.sorts).find((it) => sortParam(it) === given.sort)
  const isBad = (name: string) =>
    (name.startsWith("filter") && !Record.has(conditions, name)) ||
    (name === "sort" && sort === undefined)

  return {
    request: {
      query: (params.query ?? "").slice(0, maxQueryLength),
      filter: Schema.decodeUnknownSync(listing.Filter)(Record.mapKeys(conditions, fieldOf)),
      sort,
    },
    kept: Record.filter(given, (_, name) => !isBad(name)),
    dropped: Record.keys(given).filter(isBad),
  }
}
