import type { Person, PersonDetails, PersonId } from "@app/domain/features/persons/person"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Link } from "@tanstack/react-router"
import { Option, Record } from "effect"
import { Pencil } from "lucide-react"
import type { ReactNode } from "react"
import { Remote } from "../../reading/remote.tsx"
import { Allowed } from "../../auth/allowed.tsx"
import { ServiceAccountList } from "../service-accounts/service-account-list.tsx"
import { ChildLists } from "../../records/child-lists.tsx"
import type { ChildList } from "../../shell/child-list.ts"
import { NotFoundPage } from "../../shell/error-pages.tsx"
import { BackLink } from "../../ui/back-link.tsx"
import { Facts } from "../../ui/facts.tsx"
import { formatAddress, formatDate } from "../../ui/format.ts"
import { Page } from "../../ui/page.tsx"
import { DeletePersonButton } from "./delete-person-button.tsx"
import { personAtom } from "./person-atoms.ts"
import { PersonHistory } from "./person-history.tsx"
import { personKind } from "./person-kind.ts"
import { personLabels } from "./person-labels.ts"

const orNone = Option.getOrElse(() => <span className="text-muted">None</span>)

const factsOf = (
  details: PersonDetails,
): Record<Exclude<keyof PersonDetails, "name">, ReactNode> => ({
  dateOfBirth: formatDate(details.dateOfBirth),
  email: orNone(details.email),
  phone: orNone(details.phone),
  address: formatAddress(details.address),
})

interface Slots {
  readonly childLists: ReadonlyArray<ChildList>
}

const PersonOverview = ({ person, childLists }: Slots & { readonly person: Person }) => (
  <Page
    title={person.details.name}
    back={<BackLink to="/persons">Persons</BackLink>}
    actions={
      <>
        <Allowed to="delete">
          <DeletePersonButton person={person} />
        </Allowed>
        <Allowed to="edit">
          <Link to="/persons/$personId/edit" params={{ personId: person.id }} className="button">
            <Pencil />
            Edit person
          </Link>
        </Allowed>
      </>
    }
  >
    <div className="card p-4 sm:p-5">
      <Facts
        facts={Record.collect(factsOf(person.details), (key, value) => ({
          label: personLabels[key],
          value,
        }))}
      />
    </div>
    <div className="grid items-start gap-x-10 gap-y-6 lg:grid-cols-[3fr_2fr]">
      <div className="flex min-w-0 flex-col gap-6">
        <ServiceAccountList personId={person.id} />
        <ChildLists lists={childLists} kind={personKind} id={person.id} />
      </div>
      <PersonHistory personId={person.id} />
    </div>
  </Page>
)

export default function PersonPage({
  personId,
  childLists,
}: Slots & { readonly personId: PersonId }): ReactNode {
  const atom = personAtom(personId)
  return Result.builder(useAtomValue(atom))
    .onErrorTag("PersonNotFoundError", () => <NotFoundPage />)
    .orElse(() => (
      <Remote atom={atom}>
        {(person) => <PersonOverview person={person} childLists={childLists} />}
      </Remote>
    ))
}
