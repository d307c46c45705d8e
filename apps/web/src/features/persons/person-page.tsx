import type { Person, PersonId } from "@app/domain/features/persons/person"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Link } from "@tanstack/react-router"
import { Pencil } from "lucide-react"
import type { ReactNode } from "react"
import { lastAnswer } from "../../api/answers.ts"
import { Allowed, NotAllowedPage } from "../../auth/allowed.tsx"
import { ReadFailure } from "../../reading/read-failure.tsx"
import { ChildLists } from "../../records/child-lists.tsx"
import type { ChildList } from "../../shell/child-list.ts"
import { BrokenPage, NotFoundPage } from "../../shell/error-pages.tsx"
import { BackLink } from "../../ui/back-link.tsx"
import { Facts } from "../../ui/facts.tsx"
import { Loading } from "../../ui/loading.tsx"
import { Page } from "../../ui/page.tsx"
import { ServiceAccountList } from "../service-accounts/service-account-list.tsx"
import { DeletePersonButton } from "./delete-person-button.tsx"
import { personAtom } from "./person-atoms.ts"
import { PersonHistory } from "./person-history.tsx"
import { personView } from "./person-view.ts"

interface PersonPageProps {
  readonly personId: PersonId
  readonly childLists: ReadonlyArray<ChildList>
}

export default function PersonPage({ personId, childLists }: PersonPageProps): ReactNode {
  const atom = personAtom(personId)
  return Result.builder(lastAnswer(useAtomValue(atom)))
    .onInitial(() => <Loading />)
    .onErrorTag("PersonNotFoundError", () => <NotFoundPage />)
    .onErrorTag("PermissionDeniedError", () => <NotAllowedPage />)
    .onError(() => <ReadFailure atom={atom} />)
    .onDefect(() => <BrokenPage />)
    .onSuccess((person) => (
      <>
        <ReadFailure atom={atom} />
        <PersonOverview person={person} childLists={childLists} />
      </>
    ))
    .render()
}

interface PersonOverviewProps extends Pick<PersonPageProps, "childLists"> {
  readonly person: Person
}

const PersonOverview = ({ person, childLists }: PersonOverviewProps) => (
  <Page
    title={person.details.name}
    back={<BackLink to="/persons">Persons</BackLink>}
    actions={
      <>
        <Allowed to="persons.delete">
          <DeletePersonButton person={person} />
        </Allowed>
        <Allowed to="persons.edit">
          <Link to="/persons/$personId/edit" params={{ personId: person.id }} className="button">
            <Pencil />
            Edit person
          </Link>
        </Allowed>
      </>
    }
  >
    <div className="card p-4 sm:p-5">
      <Facts facts={personView.facts(person.details, "name")} />
    </div>
    <div className="grid items-start gap-x-10 gap-y-6 lg:grid-cols-[3fr_2fr]">
      <div className="flex min-w-0 flex-col gap-6">
        <ServiceAccountList key={person.id} personId={person.id} />
        <ChildLists lists={childLists} topic="persons" id={person.id} />
      </div>
      <PersonHistory personId={person.id} />
    </div>
  </Page>
)
