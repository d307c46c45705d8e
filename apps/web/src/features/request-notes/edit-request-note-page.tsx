import type { RequestNote, RequestNoteId } from "@app/domain/features/request-notes/request-note"
import { reject } from "@app/form"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Effect } from "effect"
import type { ReactNode } from "react"
import { PageForm } from "../../editing/page-form.tsx"
import { useFinish } from "../../editing/use-finish.ts"
import { useRecordForm } from "../../editing/use-record-form.ts"
import { Remote } from "../../reading/remote.tsx"
import { BackLink } from "../../ui/back-link.tsx"
import { FieldSection } from "../../ui/field-section.tsx"
import { Page } from "../../ui/page.tsx"
import { requestNoteAtom, updateRequestNote } from "./request-note-atoms.ts"
import { RequestNoteFields, RequestNoteForm } from "./request-note-fields.tsx"
import { requestNoteTitle } from "./request-note-labels.ts"

const EditRequestNote = ({ record }: { readonly record: RequestNote }) => {
  const finish = useFinish("Changes saved")
  const form = useRecordForm(RequestNoteForm, {
    draft: "requestNotes",
    record,
    save: (update, fields) =>
      updateRequestNote(update).pipe(
        Effect.catchTags({
          RequestNoteRequestMissingError: ({ message }) => reject(fields.requestId, message),
        }),
      ),
    onSuccess: ({ id }) => void finish({ to: "/request-notes/$id", params: { id } }),
  })
  return (
    <PageForm form={form} submit="Save changes">
      <FieldSection title="Details">
        <RequestNoteFields fields={form.fields} />
      </FieldSection>
    </PageForm>
  )
}

export default function EditRequestNotePage({ id }: { readonly id: RequestNoteId }): ReactNode {
  const atom = requestNoteAtom(id)
  const title = Result.getOrElse(Result.map(useAtomValue(atom), requestNoteTitle), () => "Back")
  return (
    <Page
      title="Edit note"
      width="narrow"
      back={
        <BackLink to="/request-notes/$id" params={{ id }}>
          {title}
        </BackLink>
      }
    >
      <Remote atom={atom}>{(record) => <EditRequestNote record={record} />}</Remote>
    </Page>
  )
}
