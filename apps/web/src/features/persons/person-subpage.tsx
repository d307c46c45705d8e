import type { Person, PersonId } from "@app/domain/features/persons/person"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import type { ReactNode } from "react"
import { Remote } from "../../reading/remote.tsx"
import { BackLink } from "../../ui/back-link.tsx"
import { Page } from "../../ui/page.tsx"
import { personAtom } from "./person-atoms.ts"

interface PersonSubpageProps {
  readonly title: string
  readonly personId: PersonId
  readonly children: (person: Person) => ReactNode
}

/** A page for one task on a person, with the way back to them. */
export const PersonSubpage = ({ title, personId, children }: PersonSubpageProps): ReactNode => {
  const name = useAtomValue(personAtom(personId)).pipe(
    Result.map(({ details }) => details.name),
    Result.getOrElse(() => "Back"),
  )
  const back = (
    <BackLink to="/persons/$personId" params={{ personId }}>
      {name}
    </BackLink>
  )
  return (
    <Page title={title} width="narrow" back={back}>
      <Remote atom={personAtom(personId)}>{children}</Remote>
    </Page>
  )
}
