import type { RecordEntry } from "@app/domain/history/record-history"
import { DateTime } from "effect"
import { History, type LucideIcon } from "lucide-react"
import type { ReactNode } from "react"
import type { CallError } from "../api/call-error.ts"
import type { PagedAtom } from "../api/paged-query.ts"
import { RemoteList } from "../reading/remote-list.tsx"
import { EmptyState } from "../ui/empty-state.tsx"
import { formatMoment } from "../ui/format.ts"
import { Section } from "../ui/section.tsx"
import { Show } from "../ui/show.tsx"
import { ChangeList } from "./change-list.tsx"
import type { AnyWords } from "./history-words.ts"

export interface Heading {
  readonly label: string
  readonly icon: LucideIcon
  /** Which part of the record the entry is about. */
  readonly part?: string | undefined
}

interface EntryProps extends Heading {
  readonly entry: RecordEntry
  readonly words: AnyWords
}

const Entry = ({ entry, words, label, icon: Icon, part }: EntryProps) => (
  <li className="relative ml-3.5 border-l pb-6 pl-7 last:border-transparent last:pb-0">
    <span className="absolute -left-3.5 grid size-7 place-items-center rounded-full border bg-surface text-muted">
      <Icon className="size-3.5" />
    </span>
    <p className="pt-1">
      <span className="font-medium">{label}</span>
      <Show when={part !== undefined}> · {part}</Show>
    </p>
    <p className="mt-0.5 text-xs text-muted">
      {entry.author} · <time dateTime={DateTime.formatIso(entry.at)}>{formatMoment(entry.at)}</time>
    </p>
    <Show
      when={entry.changes.length === 0}
      otherwise={<ChangeList changes={entry.changes} words={words} />}
    >
      <p className="mt-1 text-xs text-muted">Saved as it already was.</p>
    </Show>
  </li>
)

const noHistory = (
  <EmptyState icon={History} title="No changes yet">
    Each change will be listed here.
  </EmptyState>
)

interface TimelineProps<E> {
  readonly atom: PagedAtom<E, unknown, CallError>
  readonly words: AnyWords
  readonly headingOf: (entry: E) => Heading
}

export const Timeline = <E extends RecordEntry>({
  atom,
  words,
  headingOf,
}: TimelineProps<E>): ReactNode => (
  <Section title="History">
    <RemoteList atom={atom} empty={noHistory}>
      {(entries) => (
        <ol>
          {entries.map((entry) => (
            <Entry key={entry.position} entry={entry} words={words} {...headingOf(entry)} />
          ))}
        </ol>
      )}
    </RemoteList>
  </Section>
)
