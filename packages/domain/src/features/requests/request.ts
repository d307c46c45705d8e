import { Schema } from "effect"
import { StoredFileId } from "../../files/stored-file.ts"
import { StaffId } from "../../staff/staff.ts"
import { CalendarDate } from "../../values/calendar-date.ts"
import { stored } from "../../values/stored.ts"
import { Text } from "../../values/text.ts"
import { Version } from "../../values/version.ts"
import { PersonId } from "../persons/person.ts"

export const RequestId = Schema.UUID.pipe(Schema.brand("@App/RequestId"))
export type RequestId = typeof RequestId.Type

export const RequestStatus = Schema.Literal("Open", "InProgress", "Done")
export type RequestStatus = typeof RequestStatus.Type

/** Where a request may go from each status. The server holds to this, and the buttons follow it. */
export const requestMoves: Record<RequestStatus, ReadonlyArray<RequestStatus>> = {
  Open: ["InProgress"],
  InProgress: ["Done"],
  Done: ["Open"],
}

export const RequestDetails = Schema.Struct({
  personId: PersonId,
  subject: Text,
  assigneeId: Schema.OptionFromNullOr(StaffId),
  dueOn: Schema.OptionFromNullOr(CalendarDate),
  photo: Schema.OptionFromNullOr(StoredFileId),
  confidential: Schema.Boolean,
})
export type RequestDetails = typeof RequestDetails.Type

export class Request extends Schema.Class<Request>("Request")({
  id: RequestId,
  version: Version,
  details: stored(RequestDetails),
  /** Beside the details, so that only a move changes it. */
  status: RequestStatus,
  createdAt: Schema.DateTimeUtc,
  updatedAt: Schema.DateTimeUtc,
}) {}

export const NewRequest = Schema.Struct({ id: RequestId, details: RequestDetails })
export type NewRequest = typeof NewRequest.Type

export const RequestRef = Schema.Struct({ id: RequestId, version: Version })
export type RequestRef = typeof RequestRef.Type

export const RequestUpdate = Schema.Struct({ ...RequestRef.fields, details: RequestDetails })
export type RequestUpdate = typeof RequestUpdate.Type

export const RequestMove = Schema.Struct({ ...RequestRef.fields, to: RequestStatus })
export type RequestMove = typeof RequestMove.Type
