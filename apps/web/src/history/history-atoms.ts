import type { HistoryPosition } from "@app/domain/history/history-entry"
import type { PersonId } from "@app/domain/features/persons/person"
import { Atom } from "@effect-atom/atom-react"
import type { Option } from "effect"
import { pagedQuery } from "../api/paged-query.ts"

export const historyAtom = Atom.family((personId: PersonId) =>
  pagedQuery(["persons", "serviceAccounts"], (api, cursor: Option.Option<HistoryPosition>) =>
    api.history.list({ personId, cursor, limit: 10 }),
  ),
)
