import { about } from "@app/domain/changes/keys"
import type { HistoryAction, HistoryEntry } from "@app/domain/features/persons/person-history"
import type { PersonId } from "@app/domain/features/persons/person"
import type { HistoryPosition } from "@app/domain/history/record-history"
import { Atom } from "@effect-atom/atom-react"
import { Option } from "effect"
import { Ban, FileUp, Pause, Pencil, Play, Plus, Trash2, UserPlus } from "lucide-react"
import type { ReactNode } from "react"
import { pagedQuery } from "../../api/paged-query.ts"
import { type Heading, Timeline } from "../../history/timeline.tsx"
import { serviceLabels } from "../service-accounts/service-account-labels.ts"
import { personAndAccountWords } from "./person-history-words.ts"

const historyAtom = Atom.family((personId: PersonId) =>
  pagedQuery(
    about(personId, ["persons", "serviceAccounts"]),
    (api, cursor: Option.Option<HistoryPosition>) =>
      api.history.list({ personId, cursor, limit: 10 }),
  ),
)

const headings: Record<HistoryAction, Heading> = {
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

const headingOf = ({ action, account }: HistoryEntry): Heading => ({
  ...headings[action],
  part: account.pipe(
    Option.map(({ kind, meterNumber }) => `${serviceLabels[kind]} ${meterNumber}`),
    Option.getOrUndefined,
  ),
})

export const PersonHistory = ({ personId }: { readonly personId: PersonId }): ReactNode => (
  <Timeline atom={historyAtom(personId)} words={personAndAccountWords} headingOf={headingOf} />
)
