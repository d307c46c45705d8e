import {
  closingOf,
  type Phase,
  phaseOn,
} from "@app/domain/features/service-accounts/account-on-day"
import { kindOf, type Service } from "@app/domain/features/service-accounts/service"
import { Boolean, Match, Option } from "effect"
import { type ReactNode, useId } from "react"
import { Allowed } from "../../auth/allowed.tsx"
import { type Fact, Facts } from "../../ui/facts.tsx"
import { formatAddress, formatFlag } from "../../ui/format.ts"
import { Show } from "../../ui/show.tsx"
import { AccountActions } from "./account-actions.tsx"
import type { AccountOnDay } from "./account-dialog.ts"
import { dayFacts } from "./day-facts.tsx"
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

const badges: Record<Phase | "Closing", string> = {
  Active: "bg-accent-soft text-accent",
  Opening: "bg-raised text-muted",
  Suspended: "bg-warning-soft text-warning",
  Closing: "bg-warning-soft text-warning",
  Closed: "bg-raised text-muted",
}

export const ServiceAccountCard = ({ account, today }: AccountOnDay): ReactNode => {
  const titleId = useId()
  const { service, meterNumber, supplyAddress } = account.details
  const kind = kindOf(service)
  const phase = phaseOn(account, today)
  const badge = Boolean.match(phase === "Active" && Option.isSome(closingOf(account)), {
    onTrue: () => "Closing" as const,
    onFalse: () => phase,
  })
  return (
    <article aria-labelledby={titleId} data-result tabIndex={-1} className="card">
      <div className="flex flex-col gap-4 p-4 sm:p-5">
        <div className="flex items-center gap-3">
          <ServiceIcon kind={kind} className="size-10" />
          <h3 id={titleId} className="min-w-0 flex-1 font-semibold">
            {serviceLabels[kind]}{" "}
            <span className="block font-normal text-muted">Meter {meterNumber}</span>
          </h3>
          <span className={`badge ${badges[badge]}`}>{badge}</span>
        </div>
        <Facts
          facts={[
            { label: labels.supplyAddress, value: formatAddress(supplyAddress) },
            ...serviceFacts(service),
            ...dayFacts(account, today),
          ]}
        />
      </div>
      <Show when={phase !== "Closed"}>
        <Allowed to="persons.edit">
          <AccountActions account={account} today={today} />
        </Allowed>
      </Show>
    </article>
  )
}
