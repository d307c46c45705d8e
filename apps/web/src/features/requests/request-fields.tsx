import { RequestDetails } from "@app/domain/features/requests/request"
import { type Fields, unchosen } from "@app/form"
import type { ReactNode } from "react"
import { UploadInput } from "../../files/upload-input.tsx"
import { staffSource } from "../../staff/staff-source.ts"
import { FieldSection } from "../../ui/field-section.tsx"
import { Checkbox } from "../../ui/form/checkbox.tsx"
import { Combobox } from "../../ui/form/combobox.tsx"
import { DateInput } from "../../ui/form/date-input.tsx"
import { TextInput } from "../../ui/form/text-input.tsx"
import { personSource } from "../persons/person-source.ts"
import { requestLabels as labels } from "./request-labels.ts"

/** No choice is made for the user. */
export const RequestForm = unchosen(RequestDetails)

interface RequestFieldsProps {
  readonly fields: Fields<typeof RequestForm>
}

export const RequestFields = ({ fields }: RequestFieldsProps): ReactNode => (
  <FieldSection title="Details">
    <Combobox field={fields.personId} label={labels.personId} source={personSource} />
    <TextInput field={fields.subject} label={labels.subject} />
    <Combobox
      field={fields.assigneeId}
      label={labels.assigneeId}
      source={staffSource}
      hint="Optional"
    />
    <DateInput field={fields.dueOn} label={labels.dueOn} hint="Optional" />
    <UploadInput field={fields.photo} label={labels.photo} hint="Optional" />
    <Checkbox
      field={fields.confidential}
      label={labels.confidential}
      hint="Seen only by its assignee and by admins"
    />
  </FieldSection>
)
