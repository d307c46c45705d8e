import type { StoredFileId } from "@app/domain/files/stored-file"
import { Atom } from "@effect-atom/atom-react"
import { query } from "../api/calls.ts"

/** A file never changes, so no topic makes this stale. */
export const storedFileAtom = Atom.family((id: StoredFileId) =>
  query([], (api) => api._file.get({ id })),
)
