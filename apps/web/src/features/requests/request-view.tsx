import { RequestDetails } from "@app/domain/features/requests/request"
import { FilePreview } from "../../files/file-link.tsx"
import { viewOf } from "../../reading/view.ts"
import { RecordLink } from "../../records/record-link.tsx"
import { showName } from "../../records/record-name.tsx"
import { staffSource } from "../../staff/staff-source.ts"
import { formatDate, formatFlag, formatText } from "../../ui/format.ts"
import { orNone } from "../../ui/values.tsx"
import { personSource } from "../persons/person-source.ts"
import { requestLabels } from "./request-labels.ts"

/** The page, the table and the history all show a field by this. */
export const requestView = viewOf(RequestDetails, requestLabels, {
  personId: (id) => (
    <RecordLink
      to="/persons/$personId"
      params={{ personId: id }}
      name={personSource.nameOf(id)}
      noun="person"
    />
  ),
  subject: formatText,
  assigneeId: orNone(showName(staffSource)),
  dueOn: orNone(formatDate),
  photo: orNone((id) => <FilePreview id={id} />),
  confidential: formatFlag,
})
