import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../../auth/authentication.ts"
import { CommonError } from "../../calls/common-error.ts"
import { RecordInUseError } from "../../calls/record-errors.ts"
import { InvalidPayloadError } from "../../calls/request-errors.ts"
import { Count, pageOf } from "../../search/search.ts"
import {
  RequestAssigneeMissingError,
  RequestIdTakenError,
  RequestMoveNotAllowedError,
  RequestNotFoundError,
  RequestPersonMissingError,
  RequestPhotoMissingError,
  RequestVersionConflictError,
} from "./request-errors.ts"
import { requestListing } from "./request-listing.ts"
import {
  NewRequest,
  Request,
  RequestId,
  RequestMove,
  RequestRef,
  RequestUpdate,
} from "./request.ts"

const ChangeError = Schema.Union(RequestNotFoundError, RequestVersionConflictError, CommonError)

/** Each names its `field`, and the form shows it there. */
const FieldError = Schema.Union(
  RequestPersonMissingError,
  RequestAssigneeMissingError,
  RequestPhotoMissingError,
)

export class RequestRpcs extends RpcGroup.make(
  Rpc.make("request.create", {
    payload: NewRequest,
    success: Request,
    error: Schema.Union(RequestIdTakenError, FieldError, CommonError),
  }),
  Rpc.make("request.get", {
    payload: { id: RequestId },
    success: Request,
    error: Schema.Union(RequestNotFoundError, CommonError),
  }),
  Rpc.make("request.update", {
    payload: RequestUpdate,
    success: Request,
    error: Schema.Union(FieldError, ChangeError),
  }),
  Rpc.make("request.move", {
    payload: RequestMove,
    success: Request,
    error: Schema.Union(RequestMoveNotAllowedError, ChangeError),
  }),
  Rpc.make("request.delete", {
    payload: RequestRef,
    error: Schema.Union(RecordInUseError, ChangeError),
  }),
  Rpc.make("request.list", {
    payload: requestListing.Search,
    success: pageOf(Request),
    error: Schema.Union(InvalidPayloadError, CommonError),
  }),
  Rpc.make("request.count", { payload: requestListing.Query, success: Count, error: CommonError }),
).middleware(RpcAuthentication) {}
