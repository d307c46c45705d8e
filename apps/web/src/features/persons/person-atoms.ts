import { about } from "@app/domain/changes/keys"
import type { NewPerson } from "@app/domain/features/persons/new-person"
import { personListing } from "@app/domain/features/persons/person-list"
import type { PersonId, PersonRef, PersonUpdate } from "@app/domain/features/persons/person"
import type { HistoryPosition } from "@app/domain/history/record-history"
import type { Email } from "@app/domain/values/email"
import { Atom } from "@effect-atom/atom-react"
import type { Option } from "effect"
import { runtime } from "../../api/api.ts"
import { mutation, query } from "../../api/calls.ts"
import { pagedQuery } from "../../api/paged-query.ts"
import { listAtoms } from "../../records/list-atoms.ts"

export const personAtom = Atom.family((id: PersonId) =>
  query(about(id, ["persons"]), (api) => api.person.get({ id })),
)

export const personList = listAtoms(["persons", "serviceAccounts"], personListing, {
  page: (api, search) => api.person.list(search),
  count: (api, search) => api.person.count(search),
})

/** With that of their accounts. */
export const personHistoryAtom = Atom.family((personId: PersonId) =>
  pagedQuery(
    about(personId, ["persons", "serviceAccounts"]),
    (api, cursor: Option.Option<HistoryPosition>) =>
      api.history.list({ personId, cursor, limit: 10 }),
  ),
)

export const emailHoldersAtom = Atom.family((use: { id: PersonId; email: Email }) =>
  query(["persons"], (api) => api.person.emailHolders(use)),
)

export const createPerson = mutation(["persons", "serviceAccounts"], (api, person: NewPerson) =>
  api.person.create(person),
)

export const updatePerson = mutation(["persons"], (api, update: PersonUpdate) =>
  api.person.update(update),
)

export const deletePerson = mutation(["persons"], (api, { id, version }: PersonRef) =>
  api.person.delete({ id, version }),
)

export const deletePersonAtom = runtime.fn(deletePerson)
