import { RequestNoteId } from "@app/domain/features/request-notes/request-note"
import { reject } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Link } from "@tanstack/react-router"
import { Effect } from "effect"
import type { ReactNode } from "react"
import { Allowed } from "../../auth/allowed.tsx"
import { AlreadySaved } from "../../editing/already-saved.tsx"
import { useCreateForm } from "../../editing/use-create-form.ts"
import { RemoteList } from "../../reading/remote-list.tsx"
import { AuthoredItem } from "../../records/authored-item.tsx"
import { InlineForm } from "../../records/inline-form.tsx"
import { Section } from "../../ui/section.tsx"
import { useToast } from "../../ui/toast.tsx"
import { createRequestNote, requestNotesByRequestAtom } from "./request-note-atoms.ts"
import { RequestNoteFields, RequestNoteForm } from "./request-note-fields.tsx"
import { requestNoteView } from "./request-note-view.tsx"

interface RequestNoteSectionProps {
  readonly parentId: string
}

const AddRequestNote = ({ parentId }: RequestNoteSectionProps) => {
  const toast = useToast()
  const form = useCreateForm(RequestNoteForm, {
    Id: RequestNoteId,
    draft: `requestNotes,${parentId}`,
    initial: { requestId: parentId },
    create: (request, fields) =>
      createRequestNote(request).pipe(
        Effect.catchTags({
          RequestNoteRequestMissingError: ({ message }) => reject(fields.requestId, message),
        }),
      ),
    onSuccess: (): void => {
      toast("Note added")
      form.reset()
    },
  })
  const failure = Result.builder(form.result)
    .onErrorTag("RequestNoteIdTakenError", () => (
      <AlreadySaved to="/request-notes/$id" params={{ id: form.recordId }} />
    ))
    .orNull()
  return (
    <InlineForm form={form} submit="Add note" failure={failure}>
      <RequestNoteFields fields={form.fields} />
    </InlineForm>
  )
}

/** On the request's page, the newest first. */
export const RequestNoteSection = ({ parentId }: RequestNoteSectionProps): ReactNode => (
  <Section title="Notes">
    <Allowed to="requests.edit">
      <AddRequestNote key={parentId} parentId={parentId} />
    </Allowed>
    <RemoteList
      atom={requestNotesByRequestAtom(parentId)}
      empty={<p className="text-muted">No notes yet.</p>}
    >
      {(records) => (
        <ol className="card divide-y">
          {records.map((record) => (
            <AuthoredItem
              key={record.id}
              record={record}
              link={
                <Link to="/request-notes/$id" params={{ id: record.id }}>
                  Open
                </Link>
              }
            >
              <p>{requestNoteView.formats.body(record.details.body)}</p>
            </AuthoredItem>
          ))}
        </ol>
      )}
    </RemoteList>
  </Section>
)
