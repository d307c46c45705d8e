import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../../auth/authentication.ts"
import { CommonError } from "../../calls/common-error.ts"
import { PersonNotFoundError } from "../persons/person-errors.ts"
import { Holder, PersonId } from "../persons/person.ts"
import {
  ClosedBeforeOpeningError,
  ServiceAccountAlreadySuspendedError,
  ServiceAccountClosedError,
  ServiceAccountNotSuspendedError,
  SuspendedBeforeOpeningError,
} from "./account-status-errors.ts"
import { Closed, Suspended } from "./account-status.ts"
import {
  MeterAlreadyInUseError,
  OpenedBeforeBirthError,
  OpeningError,
  SameHolderError,
  ServiceAccountNotFoundError,
  ServiceAccountVersionConflictError,
  ServiceKindChangedError,
} from "./service-account-errors.ts"
import {
  MeterUse,
  Move,
  NewServiceAccount,
  ServiceAccount,
  ServiceAccountDetails,
  ServiceAccountRef,
} from "./service-account.ts"

const ChangeError = Schema.Union(
  ServiceAccountNotFoundError,
  ServiceAccountVersionConflictError,
  ServiceAccountClosedError,
  CommonError,
)

export class ServiceAccountRpcs extends RpcGroup.make(
  Rpc.make("serviceAccount.create", {
    payload: NewServiceAccount,
    success: ServiceAccount,
    error: Schema.Union(PersonNotFoundError, OpeningError, CommonError),
  }),
  Rpc.make("serviceAccount.list", {
    payload: { personId: PersonId },
    success: Schema.Array(ServiceAccount),
    error: Schema.Union(PersonNotFoundError, CommonError),
  }),
  Rpc.make("serviceAccount.update", {
    payload: { ...ServiceAccountRef.fields, details: ServiceAccountDetails },
    success: ServiceAccount,
    error: Schema.Union(
      MeterAlreadyInUseError,
      OpenedBeforeBirthError,
      ServiceKindChangedError,
      SuspendedBeforeOpeningError,
      ChangeError,
    ),
  }),
  Rpc.make("serviceAccount.suspend", {
    payload: {
      ...ServiceAccountRef.fields,
      since: Suspended.fields.since,
      reason: Suspended.fields.reason,
    },
    success: ServiceAccount,
    error: Schema.Union(
      ServiceAccountAlreadySuspendedError,
      SuspendedBeforeOpeningError,
      ChangeError,
    ),
  }),
  Rpc.make("serviceAccount.resume", {
    payload: ServiceAccountRef,
    success: ServiceAccount,
    error: Schema.Union(ServiceAccountNotSuspendedError, ChangeError),
  }),
  Rpc.make("serviceAccount.close", {
    payload: { ...ServiceAccountRef.fields, closedOn: Closed.fields.closedOn },
    success: ServiceAccount,
    error: Schema.Union(ClosedBeforeOpeningError, ChangeError),
  }),
  Rpc.make("serviceAccount.move", {
    payload: Move,
    success: Schema.Struct({ closed: ServiceAccount, opened: ServiceAccount }),
    error: Schema.Union(
      PersonNotFoundError,
      SameHolderError,
      ClosedBeforeOpeningError,
      OpeningError,
      ChangeError,
    ),
  }),
  Rpc.make("serviceAccount.holders", {
    payload: MeterUse,
    success: Schema.Array(Holder),
    error: CommonError,
  }),
).middleware(RpcAuthentication) {}
