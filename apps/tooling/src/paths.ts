import { join } from "node:path"

export const inRepo = (...parts: ReadonlyArray<string>): string =>
  join(import.meta.dirname, "../../..", ...parts)
