// Kept for code that an earlier release scaffolded.
import * as moved from "../reading/remote.tsx"

/** @deprecated Import it from `reading/remote.tsx`. */
export const Remote: typeof moved.Remote = moved.Remote
