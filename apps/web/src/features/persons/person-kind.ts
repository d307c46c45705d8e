import { PersonNotFoundError } from "@app/domain/features/persons/person-errors"
import type { PersonSummary } from "@app/domain/features/persons/person-list"
import { PersonId } from "@app/domain/features/persons/person"
import { Atom, Result } from "@effect-atom/atom-react"
import type { Parent } from "../../records/record-kind.ts"
import { formatDate } from "../../ui/format.ts"
import { personAtom, personSearch } from "./person-atoms.ts"

const candidateOf = ({ id, name, dateOfBirth, city }: PersonSummary) => ({
  id,
  name,
  detail: `${formatDate(dateOfBirth)} · ${city}`,
})

/** Lets another feature refer to a person, as `pnpm scaffold visit personId:ref=person` does. */
export const personKind: Parent<PersonId> = {
  topic: "persons",
  path: "/persons",
  singular: "person",
  Id: PersonId,
  notFoundError: PersonNotFoundError,
  nameOf: Atom.family((id: PersonId) =>
    Atom.map(
      personAtom(id),
      Result.map(({ details }) => details.name),
    ),
  ),
  search: Atom.family((query: string) =>
    Atom.map(
      personSearch.pages(query),
      Result.map(({ items }) => items.map(candidateOf)),
    ),
  ),
}
