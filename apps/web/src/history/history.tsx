import type { RecordEntry } from "@app/domain/history/record-history"
import { DateTime, Option } from "effect"
import { History as Clock, type LucideIcon, Pencil, Plus, Trash2 } from "lucide-react"
import type { ReactNode } from "react"
import type { CallError } from "../api/call-error.ts"
import type { PagedAtom } from "../api/paged-query.ts"
import { RemoteList } from "../reading/remote-list.tsx"
import { EmptyState } from "../ui/empty-state.tsx"
import { formatMoment } from "../ui/format.ts"
import { Section } from "../ui/section.tsx"
import { Show } from "../ui/show.tsx"
import { ChangeList } from "./change-list.tsx"
import { describeChange, type Views } from "./describe-change.ts"

export interface Heading {
  readonly label: ReactNode
  readonly icon: LucideIcon
  /** Which part of the record the entry is about. */
  readonly part?: string | undefined
  /** Why an entry shows no changes. */
  readonly noChanges?: string
}

const headings: Record<string, Heading> = {
  Created: { label: "Created", icon: Plus },
  Updated: { label: "Changed", icon: Pencil },
  Deleted: { label: "Deleted", icon: Trash2 },
}

const inWords = (action: string) =>
  action.replace(/(?<=[a-z])[A-Z]/g, (it) => ` ${it.toLowerCase()}`)

const byAction = ({ action }: RecordEntry) =>
  headings[action] ?? { label: inWords(action), icon: Pencil }

const authorOf = ({ author, token }: RecordEntry) =>
  Option.match(token, { onNone: () => author, onSome: (name) => `${author}, by the token ${name}` })

interface EntryProps extends Heading {
  readonly entry: RecordEntry
  readonly views: Views
}

const Entry = ({ entry, views, label, icon: Icon, part, noChanges }: EntryProps) => (
  <li
    data-result
    tabIndex={-1}
    className="relative ml-3.5 border-l pb-6 pl-7 last:border-transparent last:pb-0"
  >
    <span className="absolute -left-3.5 grid size-7 place-items-center rounded-full border bg-surface text-muted">
      <Icon className="size-3.5" />
    </span>
    <p className="pt-1">
      <span className="font-medium">{label}</span>
      <Show when={part !== undefined}> · {part}</Show>
    </p>
    <p className="mt-0.5 text-xs text-muted">
      {authorOf(entry)} ·{" "}
      <time dateTime={DateTime.formatIso(entry.at)}>{formatMoment(entry.at)}</time>
    </p>
    <Show
      when={entry.jsonChanges.length > 0}
      otherwise={
        <p className="mt-1 text-xs text-muted">{noChanges ?? "Saved as it already was."}</p>
      }
    >
      <ChangeList changes={entry.jsonChanges.map((change) => describeChange(change, views))} />
    </Show>
  </li>
)

const noHistory = (
  <EmptyState icon={Clock} title="No changes yet">
    Each change will be listed here.
  </EmptyState>
)

interface HistoryProps<E> {
  readonly atom: PagedAtom<E, unknown, CallError>
  readonly views: Views
  /** For a feature that words its actions itself. */
  readonly headingOf?: (entry: E) => Heading
}

export const History = <E extends RecordEntry>({
  atom,
  views,
  headingOf = byAction,
}: HistoryProps<E>): ReactNode => (
  <Section title="History">
    <RemoteList atom={atom} empty={noHistory}>
      {(entries) => (
        <ol>
          {entries.map((entry) => (
            <Entry key={entry.position} entry={entry} views={views} {...headingOf(entry)} />
          ))}
        </ol>
      )}
    </RemoteList>
  </Section>
)
