import {
  EmailAlreadyInUseError,
  PersonIdTakenError,
  PersonNotFoundError,
  PersonVersionConflictError,
} from "@app/domain/features/persons/person-errors"
import { Person } from "@app/domain/features/persons/person"
import { recordStore } from "../../records/record-store.ts"

export const personStore = recordStore({
  name: "persons",
  topic: "persons",
  Entity: Person,
  notFound: (personId) => new PersonNotFoundError({ personId }),
  idTaken: (personId) => new PersonIdTakenError({ personId }),
  conflict: (current) => new PersonVersionConflictError({ current }),
  violations: (personId) => ({ persons_email_key: () => new EmailAlreadyInUseError({ personId }) }),
})
