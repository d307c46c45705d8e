import { Schema } from "effect"
import { anyOf, between, listing } from "../../search/listing.ts"
import { StaffId } from "../../staff/staff.ts"
import { CalendarDate } from "../../values/calendar-date.ts"
import { Moment } from "../../values/moment.ts"
import { PersonId } from "../persons/person.ts"
import { Request, RequestStatus } from "./request.ts"

/** A filter or a sort that you add here wants an index, as in the migration. */
export const requestListing = listing(Request, {
  sortedBy: "subject",
  filters: {
    personId: anyOf(PersonId),
    assigneeId: anyOf(StaffId),
    dueOn: between(CalendarDate),
    status: anyOf(RequestStatus),
    confidential: anyOf(Schema.Boolean),
    createdAt: between(Moment),
    updatedAt: between(Moment),
  },
  sorts: ["subject", "dueOn", "status", "createdAt", "updatedAt"],
})
export type RequestSearch = typeof requestListing.Search.Type
export type RequestQuery = typeof requestListing.Query.Type
