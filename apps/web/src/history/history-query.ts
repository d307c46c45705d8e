import type { Topic } from "@app/domain/app-changes"
import { about } from "@app/domain/changes/keys"
import type { HistoryPosition, RecordEntry } from "@app/domain/history/record-history"
import type { Option } from "effect"
import type { CallError } from "../api/call-error.ts"
import { type PagedAtom, pagedQuery } from "../api/paged-query.ts"

/** The live history of any record. Call it inside an `Atom.family`. @public */
export const historyQuery = (
  topic: Topic,
  id: string,
): PagedAtom<RecordEntry, HistoryPosition, CallError> =>
  pagedQuery(about(id, [topic]), (api, cursor: Option.Option<HistoryPosition>) =>
    api.history.ofRecord({ id, cursor, limit: 10 }),
  )
