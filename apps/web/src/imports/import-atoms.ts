import type { ImportId } from "@app/domain/imports/import"
import { Atom } from "@effect-atom/atom-react"
import { runtime } from "../api/api.ts"
import { mutation, query } from "../api/calls.ts"
import { retried } from "../api/retried.ts"

export const importTargetsAtom = query([], (api) => api.import.targets({}))

export const importListAtom = query(["_imports"], (api) => api.import.list({}))

/** Each batch that is stored announces a change, and that is what moves the progress bar. */
export const importAtom = Atom.family((id: ImportId) =>
  query(["_imports"], (api) => api.import.get({ id })),
)

const cancel = mutation(["_imports"], (api, id: ImportId) => api.import.cancel({ id }))

export const cancelImportAtom = runtime.fn((id: ImportId) => retried(cancel(id)))
