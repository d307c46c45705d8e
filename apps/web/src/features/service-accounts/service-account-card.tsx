import type { AccountStatus } from "@app/domain/features/service-accounts/account-status"
import type { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import { kindOf, type Service } from "@app/domain/features/service-accounts/service"
import { Boolean, Match } from "effect"
import { type ReactNode, useId } from "react"
import { Allowed } from "../../auth/allowed.tsx"
import { today } from "../../editing/today.ts"
import { type Fact, Facts } from "../../ui/facts.tsx"
import { formatAddress, formatDate, formatFlag } from "../../ui/format.ts"
import { Show } from "../../ui/show.tsx"
import { AccountActions } from "./account-actions.tsx"
import {
  accountLabels as labels,
  serviceLabels,
  supplyLabels,
  tariffLabels,
} from "./service-account-labels.ts"
import { ServiceIcon } from "./service-badge.tsx"

const serviceFacts = Match.typeTags<Service, ReadonlyArray<Fact>>()({
  Water: ({ sewerage }) => [{ label: labels.sewerage, value: formatFlag(sewerage) }],
  Electricity: ({ tariff, capacityKw }) => [
    {
      label: labels.tariff,
      value: `${tariffLabels[tariff]}, up to ${capacityKw.toLocaleString()} kW`,
    },
  ],
  Gas: ({ supply }) => [{ label: labels.supply, value: supplyLabels[supply] }],
})

const isAhead = (day: string) => day > today()

const dayFact = (day: string, past: string, ahead: string): Fact => ({
  label: Boolean.match(isAhead(day), { onTrue: () => ahead, onFalse: () => past }),
  value: formatDate(day),
})

const statusFacts = Match.typeTags<AccountStatus, ReadonlyArray<Fact>>()({
  Active: () => [],
  Suspended: ({ since, reason }) => [
    { label: labels.since, value: formatDate(since) },
    { label: labels.reason, value: reason },
  ],
  Closed: ({ closedOn }) => [dayFact(closedOn, labels.closedOn, "Closes on")],
})

const badges = {
  Active: "bg-accent-soft text-accent",
  Opening: "bg-raised text-muted",
  Suspended: "bg-warning-soft text-warning",
  Closing: "bg-warning-soft text-warning",
  Closed: "bg-raised text-muted",
}

type Phase = keyof typeof badges

const phaseOf = ({ status, details }: ServiceAccount): Phase => {
  const until = (day: string, before: Phase, after: Phase) =>
    Boolean.match(isAhead(day), { onTrue: () => before, onFalse: () => after })
  return Match.valueTags(status, {
    Active: () => until(details.openedOn, "Opening", "Active"),
    Suspended: () => "Suspended" as const,
    Closed: ({ closedOn }) => until(closedOn, "Closing", "Closed"),
  })
}

export const ServiceAccountCard = ({
  account,
}: {
  readonly account: ServiceAccount
}): ReactNode => {
  const titleId = useId()
  const { service, meterNumber, openedOn, supplyAddress } = account.details
  const kind = kindOf(service)
  const phase = phaseOf(account)
  return (
    <article aria-labelledby={titleId} className="card">
      <div className="flex flex-col gap-4 p-4 sm:p-5">
        <div className="flex items-center gap-3">
          <ServiceIcon kind={kind} className="size-10" />
          <h3 id={titleId} className="min-w-0 flex-1 font-semibold">
            {serviceLabels[kind]}{" "}
            <span className="block font-normal text-muted">Meter {meterNumber}</span>
          </h3>
          <span className={`badge ${badges[phase]}`}>{phase}</span>
        </div>
        <Facts
          facts={[
            { label: labels.supplyAddress, value: formatAddress(supplyAddress) },
            ...serviceFacts(service),
            dayFact(openedOn, labels.openedOn, "Opens on"),
            ...statusFacts(account.status),
          ]}
        />
      </div>
      <Show when={phase !== "Closed"}>
        <Allowed to="edit">
          <AccountActions account={account} />
        </Allowed>
      </Show>
    </article>
  )
}
