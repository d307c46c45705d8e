import type { PersonId } from "@app/domain/features/persons/person"
import { maxQueryLength } from "@app/domain/search/search"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Link } from "@tanstack/react-router"
import { Option } from "effect"
import { Gauge, Plus, SearchX } from "lucide-react"
import { type ReactNode, useState } from "react"
import { Allowed } from "../../auth/allowed.tsx"
import { todayAtom } from "../../changes/today-atom.ts"
import { RemoteList } from "../../reading/remote-list.tsx"
import { EmptyState } from "../../ui/empty-state.tsx"
import { Loading } from "../../ui/loading.tsx"
import { SearchBox } from "../../ui/search-box.tsx"
import { Section } from "../../ui/section.tsx"
import { Show } from "../../ui/show.tsx"
import { accountPagesAtom } from "./service-account-atoms.ts"
import { ServiceAccountCard } from "./service-account-card.tsx"

const fewEnoughToScan = 10

const noAccounts = (
  <EmptyState icon={Gauge} title="No accounts yet">
    This person's water, electricity and gas accounts will be listed here.
  </EmptyState>
)

const noMatch = (
  <EmptyState icon={SearchX} title="No account matches">
    Check the spelling, or try fewer words.
  </EmptyState>
)

export const ServiceAccountList = ({ personId }: { readonly personId: PersonId }): ReactNode => {
  const [query, setQuery] = useState("")
  const today = Result.value(useAtomValue(todayAtom))
  const all = Result.value(useAtomValue(accountPagesAtom(personId)))
  return (
    <Section
      title="Accounts"
      action={
        <Allowed to="persons.edit">
          <Link
            to="/persons/$personId/accounts/new"
            params={{ personId }}
            className="button button-primary"
          >
            <Plus />
            Open an account
          </Link>
        </Allowed>
      }
    >
      <Show
        when={query !== "" || Option.exists(all, ({ items }) => items.length > fewEnoughToScan)}
      >
        <SearchBox
          label="Search these accounts by meter or address"
          maxLength={maxQueryLength}
          query={query}
          onSearch={(typed) => Promise.resolve(typed).then(setQuery)}
        />
      </Show>
      <RemoteList
        atom={accountPagesAtom(personId, query)}
        empty={
          <Show when={query === ""} otherwise={noMatch}>
            {noAccounts}
          </Show>
        }
      >
        {(accounts) =>
          Option.match(today, {
            onNone: () => <Loading />,
            onSome: (day) =>
              accounts.map((it) => <ServiceAccountCard key={it.id} account={it} today={day} />),
          })
        }
      </RemoteList>
    </Section>
  )
}
