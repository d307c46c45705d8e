import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../../auth/authentication.ts"
import { CommonError } from "../../calls/common-error.ts"
import { RecordInUseError } from "../../calls/record-errors.ts"
import { pageOf } from "../../search/search.ts"
import { PersonNotFoundError } from "../persons/person-errors.ts"
import { Holder, PersonId } from "../persons/person.ts"
import {
  ClosedBeforeOpeningError,
  ClosingIsAMoveError,
  NoClosingAheadError,
  NoMoveAheadError,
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
  AccountSearch,
  MeterUse,
  Move,
  Moved,
  NewServiceAccount,
  ServiceAccount,
  ServiceAccountDetails,
  ServiceAccountId,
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
  Rpc.make("serviceAccount.get", {
    payload: { id: ServiceAccountId },
    success: ServiceAccount,
    error: Schema.Union(ServiceAccountNotFoundError, CommonError),
  }),
  Rpc.make("serviceAccount.page", {
    payload: AccountSearch,
    success: pageOf(ServiceAccount),
    error: Schema.Union(PersonNotFoundError, CommonError),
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
  Rpc.make("serviceAccount.changeClosing", {
    payload: {
      ...ServiceAccountRef.fields,
      closedOn: Schema.OptionFromNullOr(Closed.fields.closedOn),
    },
    success: ServiceAccount,
    error: Schema.Union(
      NoClosingAheadError,
      ClosingIsAMoveError,
      ClosedBeforeOpeningError,
      MeterAlreadyInUseError,
      ChangeError,
    ),
  }),
  Rpc.make("serviceAccount.move", {
    payload: Move,
    success: Moved,
    error: Schema.Union(
      PersonNotFoundError,
      SameHolderError,
      ClosedBeforeOpeningError,
      OpeningError,
      ChangeError,
    ),
  }),
  Rpc.make("serviceAccount.postponeMove", {
    payload: { ...ServiceAccountRef.fields, movedOn: Move.fields.movedOn },
    success: Moved,
    error: Schema.Union(
      NoMoveAheadError,
      ClosedBeforeOpeningError,
      SuspendedBeforeOpeningError,
      OpenedBeforeBirthError,
      MeterAlreadyInUseError,
      ChangeError,
    ),
  }),
  Rpc.make("serviceAccount.cancelMove", {
    payload: ServiceAccountRef,
    success: ServiceAccount,
    error: Schema.Union(NoMoveAheadError, MeterAlreadyInUseError, RecordInUseError, ChangeError),
  }),
  Rpc.make("serviceAccount.holders", {
    payload: MeterUse,
    success: Schema.Array(Holder),
    error: CommonError,
  }),
).middleware(RpcAuthentication) {}
