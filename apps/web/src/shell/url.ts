import { Predicate, Record, Schema } from "effect"

// The router's own parser reads values as JSON, so a search for 1e3 or true wouldn't stay text.
export const parseSearch = (search: string): Record<string, string> =>
  Record.fromEntries(new URLSearchParams(search))

export const stringifySearch = (search: Record<string, unknown>): string => {
  const filled = Record.filter(Record.filter(search, Predicate.isString), (text) => text !== "")
  // Signs that need no escape stay legible.
  return `?${new URLSearchParams(filled).toString()}`
    .replace(/%(2C|3A|28|29)/g, (escaped) => decodeURIComponent(escaped))
    .replace(/^\?$/, "")
}

/** Decodes a route's path parameters. A path that they don't fit gets the "not found" page. */
export const pathParams = <A, I>(
  schema: Schema.Schema<A, I>,
): { readonly parse: (params: unknown) => A } => ({ parse: Schema.decodeUnknownSync(schema) })

/** Reads these parameters of a URL's query, and leaves out any that is missing or doesn't fit. @public */
export const optionalParams =
  <A extends Record<string, string>>(schemas: {
    readonly [K in keyof A]: Schema.Schema<A[K], string>
  }) =>
  (search: Record<string, unknown>): Partial<A> => {
    const params: Partial<A> = {}
    for (const name in schemas) {
      for (const value of [search[name]].filter(Schema.is(schemas[name]))) params[name] = value
    }
    return params
  }
