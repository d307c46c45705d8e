import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../../auth/authentication.ts"
import { CommonError } from "../../calls/common-error.ts"
import { RecordInUseError } from "../../calls/record-errors.ts"
import { InvalidPayloadError } from "../../calls/request-errors.ts"
import { OpeningError } from "../service-accounts/service-account-errors.ts"
import { Count } from "../../search/search.ts"
import { Email } from "../../values/email.ts"
import { NewPerson } from "./new-person.ts"
import {
  BornAfterAccountOpenedError,
  EmailAlreadyInUseError,
  PersonHasOpenAccountsError,
  PersonIdTakenError,
  PersonNotFoundError,
  PersonVersionConflictError,
} from "./person-errors.ts"
import { personListing, PersonPage } from "./person-list.ts"
import { Holder, Person, PersonId, PersonRef, PersonUpdate } from "./person.ts"

const ChangeError = Schema.Union(PersonNotFoundError, PersonVersionConflictError, CommonError)

export class PersonRpcs extends RpcGroup.make(
  Rpc.make("person.create", {
    payload: NewPerson,
    success: Person,
    error: Schema.Union(PersonIdTakenError, EmailAlreadyInUseError, OpeningError, CommonError),
  }),
  Rpc.make("person.get", {
    payload: { id: PersonId },
    success: Person,
    error: Schema.Union(PersonNotFoundError, CommonError),
  }),
  Rpc.make("person.update", {
    payload: PersonUpdate,
    success: Person,
    error: Schema.Union(EmailAlreadyInUseError, BornAfterAccountOpenedError, ChangeError),
  }),
  Rpc.make("person.delete", {
    payload: PersonRef,
    error: Schema.Union(PersonHasOpenAccountsError, RecordInUseError, ChangeError),
  }),
  Rpc.make("person.list", {
    payload: personListing.Search,
    success: PersonPage,
    error: Schema.Union(InvalidPayloadError, CommonError),
  }),
  Rpc.make("person.count", { payload: personListing.Query, success: Count, error: CommonError }),
  Rpc.make("person.checkEmail", {
    payload: { id: PersonId, email: Email },
    error: Schema.Union(EmailAlreadyInUseError, CommonError),
  }),
  Rpc.make("person.emailHolders", {
    payload: { id: PersonId, email: Email },
    success: Schema.Array(Holder),
    error: CommonError,
  }),
).middleware(RpcAuthentication) {}
