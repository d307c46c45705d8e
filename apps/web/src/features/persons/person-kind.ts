// Kept for code that an earlier release scaffolded.
import { PersonNotFoundError } from "@app/domain/features/persons/person-errors"
import { PersonId } from "@app/domain/features/persons/person"
import type { Parent } from "../../records/record-kind.ts"
import { personSource } from "./person-source.ts"

/** @deprecated Use `personSource`. */
export const personKind: Parent<PersonId> = {
  ...personSource,
  topic: "persons",
  path: "/persons",
  singular: "person",
  Id: PersonId,
  notFoundError: PersonNotFoundError,
}
