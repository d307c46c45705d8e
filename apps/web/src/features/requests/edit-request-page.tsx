import type { Request, RequestId } from "@app/domain/features/requests/request"
import { reject } from "@app/form"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Effect } from "effect"
import type { ReactNode } from "react"
import { PageForm } from "../../editing/page-form.tsx"
import { useRecordForm } from "../../editing/use-record-form.ts"
import { Remote } from "../../reading/remote.tsx"
import { BackLink } from "../../ui/back-link.tsx"
import { Page } from "../../ui/page.tsx"
import { requestAtom, updateRequest } from "./request-atoms.ts"
import { RequestFields, RequestForm } from "./request-fields.tsx"
import { requestTitle } from "./request-labels.ts"
import { useFinishRequest } from "./use-finish-request.ts"

const EditRequest = ({ record }: { readonly record: Request }) => {
  const finish = useFinishRequest("Changes saved")
  const form = useRecordForm(RequestForm, {
    draft: "requests",
    record,
    save: (update, fields) =>
      updateRequest(update).pipe(
        Effect.catchTags({
          RequestPersonMissingError: ({ message }) => reject(fields.personId, message),
          RequestAssigneeMissingError: ({ message }) => reject(fields.assigneeId, message),
          RequestPhotoMissingError: ({ message }) => reject(fields.photo, message),
        }),
      ),
    onSuccess: finish,
  })
  return (
    <PageForm form={form} submit="Save changes">
      <RequestFields fields={form.fields} />
    </PageForm>
  )
}

export default function EditRequestPage({ id }: { readonly id: RequestId }): ReactNode {
  const atom = requestAtom(id)
  const title = Result.getOrElse(Result.map(useAtomValue(atom), requestTitle), () => "Back")
  return (
    <Page
      title="Edit request"
      width="narrow"
      back={
        <BackLink to="/requests/$id" params={{ id }}>
          {title}
        </BackLink>
      }
    >
      <Remote atom={atom}>{(record) => <EditRequest record={record} />}</Remote>
    </Page>
  )
}
