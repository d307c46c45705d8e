import type { PersonId } from "@app/domain/features/persons/person"
import { Atom } from "@effect-atom/atom-react"
import { formatDate } from "../../ui/format.ts"
import type { Source } from "../../ui/form/combobox.tsx"
import { personAtom, personSearch } from "./person-atoms.ts"

/** For a field in which a person is picked. */
export const personSource: Source<PersonId> = {
  search: Atom.family((query: string) =>
    Atom.mapResult(personSearch.pages(query), ({ items, similar = [] }) =>
      [...items, ...similar].map(({ id, name, dateOfBirth, city }) => ({
        id,
        name,
        detail: `Born ${formatDate(dateOfBirth)}, ${city}`,
      })),
    ),
  ),
  nameOf: Atom.family((id: PersonId) => Atom.mapResult(personAtom(id), (it) => it.details.name)),
}
