import type { AccountStatus } from "@app/domain/features/service-accounts/account-status"
import { isOpen } from "@app/domain/features/service-accounts/service-account-rules"
import type { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import { kindOf, type Service } from "@app/domain/features/service-accounts/service"
import { Match } from "effect"
import { type ReactNode, useId } from "react"
import { Allowed } from "../../auth/allowed.tsx"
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

const statusFacts = Match.typeTags<AccountStatus, ReadonlyArray<Fact>>()({
  Active: () => [],
  Suspended: ({ since, reason }) => [
    { label: labels.since, value: formatDate(since) },
    { label: labels.reason, value: reason },
  ],
  Closed: ({ closedOn }) => [{ label: labels.closedOn, value: formatDate(closedOn) }],
})

const statusBadge = Match.typeTags<AccountStatus, ReactNode>()({
  Active: () => <span className="badge bg-accent-soft text-accent">Active</span>,
  Suspended: () => <span className="badge bg-warning-soft text-warning">Suspended</span>,
  Closed: () => <span className="badge bg-raised text-muted">Closed</span>,
})

export const ServiceAccountCard = ({
  account,
}: {
  readonly account: ServiceAccount
}): ReactNode => {
  const titleId = useId()
  const { service, meterNumber, openedOn, supplyAddress } = account.details
  const kind = kindOf(service)
  return (
    <article aria-labelledby={titleId} className="card">
      <div className="flex flex-col gap-4 p-4 sm:p-5">
        <div className="flex items-center gap-3">
          <ServiceIcon kind={kind} className="size-10" />
          <h3 id={titleId} className="min-w-0 flex-1 font-semibold">
            {serviceLabels[kind]}{" "}
            <span className="block font-normal text-muted">Meter {meterNumber}</span>
          </h3>
          {statusBadge(account.status)}
        </div>
        <Facts
          facts={[
            { label: labels.supplyAddress, value: formatAddress(supplyAddress) },
            ...serviceFacts(service),
            { label: labels.openedOn, value: formatDate(openedOn) },
            ...statusFacts(account.status),
          ]}
        />
      </div>
      <Show when={isOpen(account)}>
        <Allowed to="edit">
          <AccountActions account={account} />
        </Allowed>
      </Show>
    </article>
  )
}
