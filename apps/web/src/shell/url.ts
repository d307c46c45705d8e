import { Predicate, Record, Schema } from "effect"

// The router's own parser reads values as JSON, so a search for 1e3 or true wouldn't stay text.
export const parseSearch = (search: string): Record<string, string> =>
  Record.fromEntries(new URLSearchParams(search))

export const stringifySearch = (search: Record<string, unknown>): string => {
  const filled = Record.filter(Record.filter(search, Predicate.isString), (text) => text !== "")
  return `?${new URLSearchParams(filled).toString()}`.replace(/^\?$/, "")
}

/** Decodes a route's path parameters. A path that they don't fit gets the "not found" page. */
export const pathParams = <A, I>(
  schema: Schema.Schema<A, I>,
): { readonly parse: (params: unknown) => A } => ({ parse: Schema.decodeUnknownSync(schema) })
