import type { Request, RequestDetails, RequestStatus } from "@app/domain/features/requests/request"

/** The form, the pages and the history all name a field by this. */
export const requestLabels: Record<keyof RequestDetails | "status", string> = {
  personId: "Person",
  subject: "Subject",
  assigneeId: "Assignee",
  dueOn: "Due on",
  status: "Status",
  photo: "Photo",
  confidential: "Confidential",
}

export const requestStateLabels: Record<RequestStatus, string> = {
  Open: "Open",
  InProgress: "In progress",
  Done: "Done",
}

export const requestTitle = ({ details }: Request): string => details.subject
