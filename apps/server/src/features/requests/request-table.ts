import { Request } from "@app/domain/features/requests/request"
import {
  RequestAssigneeMissingError,
  RequestIdTakenError,
  RequestNotFoundError,
  RequestPersonMissingError,
  RequestPhotoMissingError,
  RequestVersionConflictError,
} from "@app/domain/features/requests/request-errors"
import { requestListing } from "@app/domain/features/requests/request-listing"
import { recordTable } from "../../records/record-table.ts"
import type { VisibleTo } from "../../records/visibility.ts"

/** A confidential request is seen only by its assignee and by admins. */
const visibleTo: VisibleTo = (sql, member) =>
  sql`not confidential or assignee_id = ${member.id} or ${member.details.role === "admin"}`

export const requestTable = recordTable({
  name: "requests",
  topic: "requests",
  Entity: Request,
  listing: requestListing,
  visibleTo,
  notFound: (requestId) => new RequestNotFoundError({ requestId }),
  idTaken: (requestId) => new RequestIdTakenError({ requestId }),
  conflict: (current) => new RequestVersionConflictError({ current }),
  violations: (requestId) => ({
    requests_person_id_fkey: () => new RequestPersonMissingError({ requestId }),
    requests_assignee_id_fkey: () => new RequestAssigneeMissingError({ requestId }),
    requests_photo_fkey: () => new RequestPhotoMissingError({ requestId }),
  }),
})
