// Kept for code that an earlier release scaffolded.
import { Record, Schema } from "effect"

const isId = Schema.is(Schema.UUID)

/** @deprecated Use `optionalParams` from `shell/url.ts`. */
export const presetOf =
  (...fields: ReadonlyArray<string>) =>
  (search: Record<string, unknown>): Record<string, string> =>
    Record.filter(
      Record.filter(search, (value) => isId(value)),
      (_, key) => fields.includes(key),
    )
