import {
  closingOf,
  isClosedOn,
  suspensionOf,
} from "@app/domain/features/service-accounts/account-on-day"
import type {
  MoveLink,
  ServiceAccount,
} from "@app/domain/features/service-accounts/service-account"
import type { CalendarDate } from "@app/domain/values/calendar-date"
import { Boolean, Option } from "effect"
import { RecordLink } from "../../records/record-link.tsx"
import type { Fact } from "../../ui/facts.tsx"
import { formatDate } from "../../ui/format.ts"
import { personSource } from "../persons/person-source.ts"
import { accountLabels as labels } from "./service-account-labels.ts"

const personFact = (label: string, { personId }: MoveLink): Fact => ({
  label,
  value: (
    <RecordLink
      to="/persons/$personId"
      params={{ personId }}
      name={personSource.nameOf(personId)}
      noun="person"
    />
  ),
})

/** An account's dates, each worded by whether it has come. A move that is over is left to the history. */
export const dayFacts = (account: ServiceAccount, today: CalendarDate): ReadonlyArray<Fact> => {
  const { details, movedFrom, movedTo } = account
  const isRunning = !isClosedOn(account, today)
  const dayFact = (day: CalendarDate, past: string, ahead: string): Fact => ({
    label: Boolean.match(day > today, { onTrue: () => ahead, onFalse: () => past }),
    value: formatDate(day),
  })
  return [
    dayFact(details.openedOn, labels.openedOn, "Opens on"),
    ...Option.toArray(movedFrom)
      .filter(() => details.openedOn > today)
      .map((link) => personFact("Moves from", link)),
    ...Option.toArray(suspensionOf(account))
      .filter(() => isRunning)
      .flatMap(({ since, reason }) => [
        dayFact(since, labels.since, "Suspension starts on"),
        { label: labels.reason, value: reason },
      ]),
    ...Option.toArray(closingOf(account)).map((day) => dayFact(day, labels.closedOn, "Closes on")),
    ...Option.toArray(movedTo)
      .filter(() => isRunning)
      .map((link) => personFact("Moves to", link)),
  ]
}
