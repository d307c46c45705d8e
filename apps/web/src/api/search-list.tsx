// Kept for code that an earlier release scaffolded.
import * as moved from "../records/search-list.tsx"

/** @deprecated Import it from `records/search-list.tsx`. */
export const searchInUrl: typeof moved.searchInUrl = moved.searchInUrl
