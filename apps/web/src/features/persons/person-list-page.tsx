import type { personListing, PersonSummary } from "@app/domain/features/persons/person-list"
import { useAtomMount } from "@effect-atom/atom-react"
import { Link } from "@tanstack/react-router"
import { Plus, SearchX, Users } from "lucide-react"
import type { ReactNode } from "react"
import { Allowed } from "../../auth/allowed.tsx"
import { todayAtom } from "../../changes/today-atom.ts"
import { ExportLink, ImportLink } from "../../imports/csv-links.tsx"
import { choiceFilter } from "../../records/filters/any-of-filters.tsx"
import type { Filters } from "../../records/filters/filter-control.ts"
import { dateFilter } from "../../records/filters/range-filters.tsx"
import type { ListParams } from "../../records/list-params.ts"
import { RecordList } from "../../records/record-list.tsx"
import { deleteAction, type Selectable } from "../../records/selection/action.ts"
import { EmptyState } from "../../ui/empty-state.tsx"
import { Page } from "../../ui/page.tsx"
import { Show } from "../../ui/show.tsx"
import { serviceLabels } from "../service-accounts/service-account-labels.ts"
import { deletePerson, personList } from "./person-atoms.ts"
import { personLabels as labels } from "./person-labels.ts"
import { PersonLinks } from "./person-links.tsx"
import { PersonTable } from "./person-table.tsx"

const filters: Filters<typeof personListing> = {
  service: choiceFilter("Service", serviceLabels),
  dateOfBirth: dateFilter(labels.dateOfBirth),
}

const selectable: Selectable<PersonSummary> = {
  nouns: ["person", "persons"],
  nameOf: ({ name }) => name,
  actions: [
    deleteAction({
      permission: "persons.delete",
      consequence:
        "Their details, closed accounts and requests are removed for good, from the history too.",
      run: deletePerson,
    }),
  ],
}

const nobody = (query: string, similar: ReadonlyArray<PersonSummary>) => (
  <EmptyState icon={SearchX} title={`Nobody matches “${query}”`}>
    <Show when={similar.length > 0} otherwise="Check the spelling, or try fewer words.">
      Did you mean:
      <PersonLinks persons={similar} />
    </Show>
  </EmptyState>
)

const alsoNear = (similar: ReadonlyArray<PersonSummary>) => (
  <p className="px-1 text-muted">
    Or did you mean:
    <PersonLinks persons={similar} />
  </p>
)

export default function PersonListPage({ params }: { readonly params: ListParams }): ReactNode {
  // Services change at midnight, with no write to announce it.
  useAtomMount(todayAtom)
  const view = personList.read(params).request
  return (
    <Page
      title="Persons"
      description="Customers, and the services that they hold."
      actions={
        <>
          <ExportLink plural="persons" view={view}>
            Export CSV
          </ExportLink>
          <ExportLink plural="accounts" view={view}>
            Export accounts
          </ExportLink>
          <ImportLink plural="persons" needs="persons.edit" />
          <Allowed to="persons.edit">
            <Link to="/persons/new" className="button button-primary">
              <Plus />
              New person
            </Link>
          </Allowed>
        </>
      }
    >
      <RecordList
        list={personList}
        params={params}
        searchLabel="Search by name, email, phone, address, date of birth or meter"
        filters={filters}
        sortLabels={{ ...labels, city: "City", createdAt: "Created" }}
        selectable={selectable}
        noMatch={nobody}
        alsoNear={alsoNear}
        empty={
          <EmptyState icon={Users} title="No persons yet">
            Everyone who holds a water, electricity or gas account will be listed here.
          </EmptyState>
        }
      >
        {(rows, controls) => <PersonTable rows={rows} {...controls} />}
      </RecordList>
    </Page>
  )
}
