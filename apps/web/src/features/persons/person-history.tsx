import type {
  AccountEvent,
  HistoryAction,
  HistoryEntry,
} from "@app/domain/features/persons/person-history"
import type { Holder, PersonId } from "@app/domain/features/persons/person"
import { Link } from "@tanstack/react-router"
import { Boolean, DateTime, Option } from "effect"
import {
  Ban,
  CalendarClock,
  FileUp,
  LogIn,
  LogOut,
  Pause,
  Pencil,
  Play,
  Plus,
  Trash2,
  Undo2,
  UserPlus,
} from "lucide-react"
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

const plans: Partial<Record<HistoryAction, { readonly field: string; readonly label: string }>> = {
  AccountSuspended: { field: "status.since", label: "Suspension planned" },
  AccountClosed: { field: "status.closedOn", label: "Closing planned" },
}

/** An entry that set a day after its own didn't suspend or close anything yet. */
const actionHeading = ({ action, at, changes }: HistoryEntry): Heading => {
  const madeOn = DateTime.formatIsoDate(DateTime.setZone(at, DateTime.zoneMakeLocal()))
  const plan = Option.filter(Option.fromNullable(plans[action]), ({ field }) =>
    changes.some((it) => it.field === field && Option.exists(it.after, (day) => day > madeOn)),
  )
  return { ...headings[action], ...Option.getOrUndefined(plan) }
}

const nameOf = Option.match({
  onNone: () => "a person who has been deleted",
  onSome: ({ id, name }: Holder): ReactNode => (
    <Link
      to="/persons/$personId"
      params={{ personId: id }}
      className="text-accent underline underline-offset-2"
    >
      {name}
    </Link>
  ),
})

const eventHeadings = (other: ReactNode): Record<AccountEvent, Heading> => ({
  MovedTo: { label: <>Moved to {other}</>, icon: LogOut },
  MovedFrom: { label: <>Moved from {other}</>, icon: LogIn },
  MovePostponed: { label: "Moving day changed", icon: CalendarClock },
  MoveCancelled: { label: "Move called off", icon: Undo2 },
  ClosingChanged: { label: "Closing changed", icon: CalendarClock },
})

const headingOf = (entry: HistoryEntry): Heading => ({
  ...Option.match(entry.event, {
    onNone: () => actionHeading(entry),
    onSome: (it) => eventHeadings(nameOf(entry.otherPerson))[it],
  }),
  ...Option.match(entry.account, {
    onSome: ({ kind, meterNumber }) => ({ part: `${serviceLabels[kind]} ${meterNumber}` }),
    // While its holder is there, only a move that is called off removes an account.
    onNone: () =>
      Boolean.match(entry.action.startsWith("Account"), {
        onTrue: () => ({ noChanges: "The account was removed with its move." }),
        onFalse: () => ({}),
      }),
  }),
})

export const PersonHistory = ({ personId }: { readonly personId: PersonId }): ReactNode => (
  <History
    atom={personHistoryAtom(personId)}
    views={[personView, accountView, addressView]}
    headingOf={headingOf}
  />
)
