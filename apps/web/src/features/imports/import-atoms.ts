import type { ImportId } from "@app/domain/features/imports/import"
import { Atom } from "@effect-atom/atom-react"
import { query } from "../../api/calls.ts"

export const importListAtom = query(["imports"], (api) => api.import.list({}))

/** Each batch that is stored announces a change, and that is what moves the progress bar. */
export const importAtom = Atom.family((id: ImportId) =>
  query(["imports"], (api) => api.import.get({ id })),
)
