import type { PersonId } from "@app/domain/features/persons/person"
import { Atom } from "@effect-atom/atom-react"
import { searchOf } from "../../records/search-of.ts"
import type { Source } from "../../ui/form/use-search.ts"
import { formatDate } from "../../ui/format.ts"
import { personAtom, personList } from "./person-atoms.ts"

/** How other features pick a person, and name one. */
export const personSource: Source<PersonId> = {
  ...searchOf(personList, ({ id, name, dateOfBirth, city }) => ({
    id,
    name,
    detail: `Born ${formatDate(dateOfBirth)}, ${city}`,
  })),
  nameOf: Atom.family((id: PersonId) => Atom.mapResult(personAtom(id), (it) => it.details.name)),
}
