import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Link } from "@tanstack/react-router"
import { Download, Plus, SearchX, Users } from "lucide-react"
import type { ReactNode } from "react"
import { SearchList } from "../../records/search-list.tsx"
import { Allowed } from "../../auth/allowed.tsx"
import { stringifySearch } from "../../shell/url.ts"
import { EmptyState } from "../../ui/empty-state.tsx"
import { Page } from "../../ui/page.tsx"
import { Show } from "../../ui/show.tsx"
import { personSearch } from "./person-atoms.ts"
import { PersonLinks } from "./person-links.tsx"
import { PersonTable } from "./person-table.tsx"

const Nobody = ({ query }: { readonly query: string }) => {
  const similar = useAtomValue(personSearch.pages(query)).pipe(
    Result.map((page) => page.similar ?? []),
    Result.getOrElse(() => []),
  )
  return (
    <EmptyState icon={SearchX} title={`Nobody matches “${query}”`}>
      <Show when={similar.length > 0} otherwise="Check the spelling, or try fewer words.">
        Did you mean:
        <PersonLinks persons={similar} />
      </Show>
    </EmptyState>
  )
}

export default function PersonListPage({ query }: { readonly query: string }): ReactNode {
  return (
    <Page
      title="Persons"
      description="Customers, and the services that they hold."
      actions={
        <>
          <Allowed to="export">
            <a href={`/api/persons.csv${stringifySearch({ query })}`} download className="button">
              <Download />
              Export CSV
            </a>
            <a href={`/api/accounts.csv${stringifySearch({ query })}`} download className="button">
              <Download />
              Export accounts
            </a>
          </Allowed>
          <Allowed to="edit">
            <Link to="/persons/new" className="button button-primary">
              <Plus />
              New person
            </Link>
          </Allowed>
        </>
      }
    >
      <SearchList
        label="Search by name, email, phone, address, date of birth or meter"
        atoms={personSearch}
        query={query}
        noMatch={(shown) => <Nobody query={shown} />}
        empty={
          <EmptyState icon={Users} title="No persons yet">
            Everyone who holds a water, electricity or gas account will be listed here.
          </EmptyState>
        }
      >
        {(persons) => <PersonTable persons={persons} />}
      </SearchList>
    </Page>
  )
}
