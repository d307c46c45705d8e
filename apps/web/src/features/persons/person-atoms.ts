import { about } from "@app/domain/changes/keys"
import type { NewPerson } from "@app/domain/features/persons/new-person"
import type { PersonId, PersonRef, PersonUpdate } from "@app/domain/features/persons/person"
import type { Email } from "@app/domain/values/email"
import { Atom } from "@effect-atom/atom-react"
import { runtime } from "../../api/api.ts"
import { mutation, query } from "../../api/calls.ts"
import { retried } from "../../api/retried.ts"
import { searchAtoms } from "../../api/search-atoms.ts"

export const personSearch = searchAtoms(["persons", "serviceAccounts"], {
  page: (api, search) => api.person.list(search),
  count: (api, search) => api.person.count(search),
})

export const personAtom = Atom.family((id: PersonId) =>
  query(about(id, ["persons"]), (api) => api.person.get({ id })),
)

export const emailHoldersAtom = Atom.family((use: { id: PersonId; email: Email }) =>
  query(["persons"], (api) => api.person.emailHolders(use)),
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
