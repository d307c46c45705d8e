import { maxQueryLength } from "@app/domain/features/persons/person-list"
import { Link, useNavigate } from "@tanstack/react-router"
import { Download, Plus, SearchX, Users } from "lucide-react"
import type { ReactNode } from "react"
import { RemoteList } from "../../api/remote-list.tsx"
import { useSettled } from "../../api/use-settled.ts"
import { Allowed } from "../../auth/allowed.tsx"
import { stringifySearch } from "../../shell/url.ts"
import { EmptyState } from "../../ui/empty-state.tsx"
import { Page } from "../../ui/page.tsx"
import { SearchBox } from "../../ui/search-box.tsx"
import { Show } from "../../ui/show.tsx"
import { personListAtom } from "./person-atoms.ts"
import { PersonTable } from "./person-table.tsx"

const NoPersons = ({ query }: { readonly query: string }) => (
  <Show
    when={query === ""}
    otherwise={
      <EmptyState icon={SearchX} title={`Nobody matches “${query}”`}>
        Check the spelling, or try a shorter part of it.
      </EmptyState>
    }
  >
    <EmptyState icon={Users} title="No persons yet">
      Everyone who holds a water, electricity or gas account will be listed here.
    </EmptyState>
  </Show>
)

export default function PersonListPage({ query }: { readonly query: string }): ReactNode {
  const navigate = useNavigate()
  const shown = useSettled(query, personListAtom)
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
      <SearchBox
        label="Search by name, email, phone or meter number"
        maxLength={maxQueryLength}
        query={query}
        onSearch={(query) => navigate({ to: "/persons", search: { query }, replace: true })}
      />
      <RemoteList atom={personListAtom(shown)} empty={<NoPersons query={shown} />}>
        {(persons) => <PersonTable persons={persons} />}
      </RemoteList>
    </Page>
  )
}
