import { Schema } from "effect"

/** Counts a record's saves. A write names the version it saw, and fails if that is no longer so. */
export const Version = Schema.Int.pipe(Schema.between(1, 2 ** 31 - 1))

export const firstVersion = 1
