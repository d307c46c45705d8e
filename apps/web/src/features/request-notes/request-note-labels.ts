import type {
  RequestNote,
  RequestNoteDetails,
} from "@app/domain/features/request-notes/request-note"
import { formatMoment } from "../../ui/format.ts"

/** The form, the pages and the history all name a field by this. */
export const requestNoteLabels: Record<keyof RequestNoteDetails, string> = {
  requestId: "Request",
  body: "Text",
}

export const requestNoteTitle = ({ createdAt }: RequestNote): string =>
  `Note of ${formatMoment(createdAt)}`
