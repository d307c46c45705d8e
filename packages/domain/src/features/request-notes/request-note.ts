import { Schema } from "effect"
import { StaffId } from "../../staff/staff.ts"
import { LongText } from "../../values/long-text.ts"
import { stored } from "../../values/stored.ts"
import { Version } from "../../values/version.ts"
import { RequestId } from "../requests/request.ts"

export const RequestNoteId = Schema.UUID.pipe(Schema.brand("@App/RequestNoteId"))
export type RequestNoteId = typeof RequestNoteId.Type

export const RequestNoteDetails = Schema.Struct({
  requestId: RequestId,
  body: LongText,
})
export type RequestNoteDetails = typeof RequestNoteDetails.Type

export class RequestNote extends Schema.Class<RequestNote>("RequestNote")({
  id: RequestNoteId,
  version: Version,
  details: stored(RequestNoteDetails),
  /** Nobody, if background work added it. */
  createdBy: Schema.OptionFromNullOr(StaffId),
  createdAt: Schema.DateTimeUtc,
  updatedAt: Schema.DateTimeUtc,
}) {}

export const NewRequestNote = Schema.Struct({ id: RequestNoteId, details: RequestNoteDetails })
export type NewRequestNote = typeof NewRequestNote.Type

export const RequestNoteRef = Schema.Struct({ id: RequestNoteId, version: Version })
export type RequestNoteRef = typeof RequestNoteRef.Type

export const RequestNoteUpdate = Schema.Struct({
  ...RequestNoteRef.fields,
  details: RequestNoteDetails,
})
export type RequestNoteUpdate = typeof RequestNoteUpdate.Type
