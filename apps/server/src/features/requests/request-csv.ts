import { NewRequest, RequestStatus } from "@app/domain/features/requests/request"
import { requestListing } from "@app/domain/features/requests/request-listing"
import { Schema } from "effect"
import { recordCsv } from "../../imports/records/record-csv.ts"
import { requestTable } from "./request-table.ts"

/** An import doesn't go through the service. Name a rule that you add to `create` in `rules` too. */
export const requestCsv = recordCsv(requestTable, {
  plural: "requests",
  label: "Requests",
  listing: requestListing,
  mayRead: "requests.read",
  mayEdit: "requests.edit",
  New: Schema.Struct({
    ...NewRequest.fields,
    status: Schema.optionalWith(RequestStatus, { default: () => "Open" }),
  }),
  // A file of persons has no IDs, so in another database they have new ones.
  byTitle: ["personId"],
  complete: (row) => row,
})
