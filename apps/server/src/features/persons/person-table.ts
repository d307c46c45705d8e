import {
  EmailAlreadyInUseError,
  PersonIdTakenError,
  PersonNotFoundError,
  PersonVersionConflictError,
} from "@app/domain/features/persons/person-errors"
import { personListing } from "@app/domain/features/persons/person-list"
import { Person } from "@app/domain/features/persons/person"
import { recordTable } from "../../records/record-table.ts"
import { everyMember } from "../../records/visibility.ts"

export const personTable = recordTable({
  name: "persons",
  topic: "persons",
  Entity: Person,
  listing: personListing,
  visibleTo: everyMember,
  notFound: (personId) => new PersonNotFoundError({ personId }),
  idTaken: (personId) => new PersonIdTakenError({ personId }),
  conflict: (current) => new PersonVersionConflictError({ current }),
  violations: (personId) => ({ persons_email_key: () => new EmailAlreadyInUseError({ personId }) }),
})
