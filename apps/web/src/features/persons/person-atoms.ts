import { about } from "@app/domain/changes/keys"
import type { NewPerson } from "@app/domain/features/persons/new-person"
import type { PersonCursor } from "@app/domain/features/persons/person-list"
import type { PersonId, PersonRef, PersonUpdate } from "@app/domain/features/persons/person"
import { Atom } from "@effect-atom/atom-react"
import type { Option } from "effect"
import { runtime } from "../../api/api.ts"
import { mutation, query } from "../../api/calls.ts"
import { pagedQuery } from "../../api/paged-query.ts"
import { retried } from "../../api/retried.ts"

export const personListAtom = Atom.family((text: string) =>
  pagedQuery(["persons", "serviceAccounts"], (api, cursor: Option.Option<PersonCursor>) =>
    api.person.list({ query: text, cursor, limit: 50 }),
  ),
)

export const personAtom = Atom.family((id: PersonId) =>
  query(about(id, ["persons"]), (api) => api.person.get({ id })),
)

export const createPerson = mutation(["persons", "serviceAccounts"], (api, person: NewPerson) =>
  retried(api.person.create(person)),
)

export const updatePerson = mutation(["persons"], (api, update: PersonUpdate) =>
  api.person.update(update),
)

export const deletePersonAtom = runtime.fn(
  mutation(["persons"], (api, person: PersonRef) => api.person.delete(person)),
)
