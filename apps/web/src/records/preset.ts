import { Record, Schema } from "effect"

const isId = Schema.is(Schema.UUID)

/** Reads from a URL's query the IDs that a create form starts with, for these fields alone. */
export const presetOf =
  (...fields: ReadonlyArray<string>) =>
  (search: Record<string, unknown>): Record<string, string> =>
    Record.filter(
      Record.filter(search, (value) => isId(value)),
      (_, key) => fields.includes(key),
    )
