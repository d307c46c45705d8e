import type { StaffId } from "@app/domain/staff/staff"
import { Atom } from "@effect-atom/atom-react"
import { Effect } from "effect"
import { query } from "../api/calls.ts"
import type { Source } from "../ui/form/use-search.ts"

/** Any member may use it. It offers only the active, and names the deactivated too. @public */
export const staffSource: Source<StaffId> = {
  search: Atom.family((text: string) =>
    query(["staff"], (api) => api.staff.names({ query: text })),
  ),
  nameOf: Atom.family((id: StaffId) =>
    query(["staff"], (api) => Effect.map(api.staff.nameOf({ id }), ({ name }) => name)),
  ),
}
