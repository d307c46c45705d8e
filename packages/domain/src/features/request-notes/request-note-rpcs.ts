import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../../auth/authentication.ts"
import { CommonError } from "../../calls/common-error.ts"
import { RecordInUseError } from "../../calls/record-errors.ts"
import { InvalidPayloadError } from "../../calls/request-errors.ts"
import { Count, pageOf } from "../../search/search.ts"
import {
  RequestNoteIdTakenError,
  RequestNoteNotFoundError,
  RequestNoteRequestMissingError,
  RequestNoteVersionConflictError,
} from "./request-note-errors.ts"
import { requestNoteListing } from "./request-note-listing.ts"
import {
  NewRequestNote,
  RequestNote,
  RequestNoteId,
  RequestNoteRef,
  RequestNoteUpdate,
} from "./request-note.ts"

const ChangeError = Schema.Union(
  RequestNoteNotFoundError,
  RequestNoteVersionConflictError,
  CommonError,
)

/** Each names its `field`, and the form shows it there. */
const FieldError = Schema.Union(RequestNoteRequestMissingError)

export class RequestNoteRpcs extends RpcGroup.make(
  Rpc.make("requestNote.create", {
    payload: NewRequestNote,
    success: RequestNote,
    error: Schema.Union(RequestNoteIdTakenError, FieldError, CommonError),
  }),
  Rpc.make("requestNote.get", {
    payload: { id: RequestNoteId },
    success: RequestNote,
    error: Schema.Union(RequestNoteNotFoundError, CommonError),
  }),
  Rpc.make("requestNote.update", {
    payload: RequestNoteUpdate,
    success: RequestNote,
    error: Schema.Union(FieldError, ChangeError),
  }),
  Rpc.make("requestNote.delete", {
    payload: RequestNoteRef,
    error: Schema.Union(RecordInUseError, ChangeError),
  }),
  Rpc.make("requestNote.list", {
    payload: requestNoteListing.Search,
    success: pageOf(RequestNote),
    error: Schema.Union(InvalidPayloadError, CommonError),
  }),
  Rpc.make("requestNote.count", {
    payload: requestNoteListing.Query,
    success: Count,
    error: CommonError,
  }),
).middleware(RpcAuthentication) {}
