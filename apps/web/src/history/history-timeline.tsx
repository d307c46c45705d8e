import type { HistoryAction, HistoryEntry } from "@app/domain/history/history-entry"
import type { PersonId } from "@app/domain/features/persons/person"
import { DateTime, Option } from "effect"
import {
  Ban,
  FileUp,
  History,
  type LucideIcon,
  Pause,
  Pencil,
  Play,
  Plus,
  Trash2,
  UserPlus,
} from "lucide-react"
import type { ReactNode } from "react"
import { RemoteList } from "../api/remote-list.tsx"
import { serviceLabels } from "../features/service-accounts/service-account-labels.ts"
import { EmptyState } from "../ui/empty-state.tsx"
import { formatMoment } from "../ui/format.ts"
import { Section } from "../ui/section.tsx"
import { Show } from "../ui/show.tsx"
import { ChangeList } from "./change-list.tsx"
import { historyAtom } from "./history-atoms.ts"

const actions: Record<HistoryAction, { readonly label: string; readonly icon: LucideIcon }> = {
  PersonCreated: { label: "Person created", icon: UserPlus },
  PersonImported: { label: "Person imported", icon: FileUp },
  PersonUpdated: { label: "Details changed", icon: Pencil },
  PersonDeleted: { label: "Person deleted", icon: Trash2 },
  AccountOpened: { label: "Account opened", icon: Plus },
  AccountUpdated: { label: "Account changed", icon: Pencil },
  AccountSuspended: { label: "Account suspended", icon: Pause },
  AccountResumed: { label: "Account resumed", icon: Play },
  AccountClosed: { label: "Account closed", icon: Ban },
}

const Entry = ({ entry }: { readonly entry: HistoryEntry }) => {
  const { label, icon: Icon } = actions[entry.action]
  return (
    <li className="relative ml-3.5 border-l pb-6 pl-7 last:border-transparent last:pb-0">
      <span className="absolute -left-3.5 grid size-7 place-items-center rounded-full border bg-surface text-muted">
        <Icon className="size-3.5" />
      </span>
      <p className="pt-1">
        <span className="font-medium">{label}</span>
        {entry.account.pipe(
          Option.map(({ kind, meterNumber }) => ` · ${serviceLabels[kind]} ${meterNumber}`),
          Option.getOrNull,
        )}
      </p>
      <p className="mt-0.5 text-xs text-muted">
        {entry.author} ·{" "}
        <time dateTime={DateTime.formatIso(entry.at)}>{formatMoment(entry.at)}</time>
      </p>
      <Show when={entry.changes.length === 0} otherwise={<ChangeList changes={entry.changes} />}>
        <p className="mt-1 text-xs text-muted">Saved as it already was.</p>
      </Show>
    </li>
  )
}

const noHistory = (
  <EmptyState icon={History} title="No changes yet">
    Each change to this person or their accounts will be listed here.
  </EmptyState>
)

export const HistoryTimeline = ({ personId }: { readonly personId: PersonId }): ReactNode => (
  <Section title="History">
    <RemoteList atom={historyAtom(personId)} empty={noHistory}>
      {(entries) => (
        <ol>
          {entries.map((entry) => (
            <Entry key={entry.position} entry={entry} />
          ))}
        </ol>
      )}
    </RemoteList>
  </Section>
)
