// Kept for code that an earlier release scaffolded.
import * as moved from "../records/record-store.ts"

/** @deprecated Import it from `records/record-store.ts`. */
export const recordStore: typeof moved.recordStore = moved.recordStore
