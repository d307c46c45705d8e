// Kept for code that an earlier release scaffolded.
import * as moved from "../reading/remote-list.tsx"

/** @deprecated Import it from `reading/remote-list.tsx`. */
export const RemoteList: typeof moved.RemoteList = moved.RemoteList
