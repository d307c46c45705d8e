import { RequestNoteDetails } from "@app/domain/features/request-notes/request-note"
import { type Fields, unchosen } from "@app/form"
import type { ReactNode } from "react"
import { TextArea } from "../../ui/form/text-area.tsx"
import { requestNoteLabels as labels } from "./request-note-labels.ts"

/** No choice is made for the user. */
export const RequestNoteForm = unchosen(RequestNoteDetails)

interface RequestNoteFieldsProps {
  readonly fields: Fields<typeof RequestNoteForm>
}

export const RequestNoteFields = ({ fields }: RequestNoteFieldsProps): ReactNode => (
  <div className="col-span-full">
    <TextArea field={fields.body} label={labels.body} />
  </div>
)
