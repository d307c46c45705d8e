// Kept for code that an earlier release scaffolded.
import { FileOptions } from "../../imports/file-url-params.ts"

/** @deprecated Use `FileOptions`. */
export const ReadingOptions = FileOptions
/** @deprecated Use `FileOptions`. */
export type ReadingOptions = FileOptions
