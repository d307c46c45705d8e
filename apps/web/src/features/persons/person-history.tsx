import type { HistoryAction, HistoryEntry } from "@app/domain/features/persons/person-history"
import type { PersonId } from "@app/domain/features/persons/person"
import { Option } from "effect"
import { Ban, FileUp, Pause, Pencil, Play, Plus, Trash2, UserPlus } from "lucide-react"
import type { ReactNode } from "react"
import { type Heading, History } from "../../history/history.tsx"
import { addressView } from "../../reading/address-view.ts"
import { serviceLabels } from "../service-accounts/service-account-labels.ts"
import { accountView } from "../service-accounts/service-account-view.ts"
import { personHistoryAtom } from "./person-atoms.ts"
import { personView } from "./person-view.ts"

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
  <History
    atom={personHistoryAtom(personId)}
    views={[personView, accountView, addressView]}
    headingOf={headingOf}
  />
)
