import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { sentence } from "../../values/error-fields.ts"
import { Person, PersonId } from "./person.ts"

export class PersonNotFoundError extends Schema.TaggedError<PersonNotFoundError>()(
  "PersonNotFoundError",
  { personId: PersonId, message: sentence("There is no such person.") },
  HttpApiSchema.annotations({ status: 404 }),
) {}

export class PersonIdTakenError extends Schema.TaggedError<PersonIdTakenError>()(
  "PersonIdTakenError",
  {
    personId: PersonId,
    message: sentence("This ID already belongs to a person who was created with other details."),
  },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class PersonVersionConflictError extends Schema.TaggedError<PersonVersionConflictError>()(
  "PersonVersionConflictError",
  { current: Person, message: sentence("Someone else changed this person first.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class EmailAlreadyInUseError extends Schema.TaggedError<EmailAlreadyInUseError>()(
  "EmailAlreadyInUseError",
  {
    personId: PersonId,
    field: Schema.tag("email"),
    message: sentence("Another person has this email."),
  },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class BornAfterAccountOpenedError extends Schema.TaggedError<BornAfterAccountOpenedError>()(
  "BornAfterAccountOpenedError",
  {
    personId: PersonId,
    field: Schema.tag("dateOfBirth"),
    message: sentence("One of this person's accounts was opened before this date of birth."),
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class PersonHasOpenAccountsError extends Schema.TaggedError<PersonHasOpenAccountsError>()(
  "PersonHasOpenAccountsError",
  { personId: PersonId, message: sentence("Close this person's accounts before you delete them.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}
