import type { Topic } from "@app/domain/app-changes"
import { about } from "@app/domain/changes/keys"
import type { HistoryPosition, RecordEntry } from "@app/domain/history/record-history"
import { Atom } from "@effect-atom/atom-react"
import { Data, type Option } from "effect"
import { Pencil, Plus, Trash2 } from "lucide-react"
import type { ReactNode } from "react"
import { pagedQuery } from "../api/paged-query.ts"
import type { AnyWords } from "./history-words.ts"
import { type Heading, Timeline } from "./timeline.tsx"

interface Subject {
  readonly topic: Topic
  readonly id: string
}

const historyAtom = Atom.family(({ topic, id }: Subject) =>
  pagedQuery(about(id, [topic]), (api, cursor: Option.Option<HistoryPosition>) =>
    api.history.ofRecord({ id, cursor, limit: 10 }),
  ),
)

const headings: Record<string, Heading> = {
  Created: { label: "Created", icon: Plus },
  Updated: { label: "Changed", icon: Pencil },
  Deleted: { label: "Deleted", icon: Trash2 },
}

const headingOf = ({ action }: RecordEntry) => headings[action] ?? { label: action, icon: Pencil }

/** The live history of any record. */
export const RecordHistory = ({
  topic,
  id,
  words,
}: Subject & { readonly words: AnyWords }): ReactNode => (
  <Timeline atom={historyAtom(Data.struct({ topic, id }))} words={words} headingOf={headingOf} />
)
