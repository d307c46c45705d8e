import { anyOf, between, listing } from "../../search/listing.ts"
import { Moment } from "../../values/moment.ts"
import { RequestId } from "../requests/request.ts"
import { RequestNote } from "./request-note.ts"

/** A filter or a sort that you add here wants an index, as in the migration. */
export const requestNoteListing = listing(RequestNote, {
  sortedBy: "newest",
  filters: {
    requestId: anyOf(RequestId),
    createdAt: between(Moment),
    updatedAt: between(Moment),
  },
  sorts: ["createdAt", "updatedAt"],
})
export type RequestNoteSearch = typeof requestNoteListing.Search.Type
export type RequestNoteQuery = typeof requestNoteListing.Query.Type
