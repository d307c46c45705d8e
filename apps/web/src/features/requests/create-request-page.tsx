import { RequestId } from "@app/domain/features/requests/request"
import { reject } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Effect } from "effect"
import type { ReactNode } from "react"
import { AlreadySaved } from "../../editing/already-saved.tsx"
import { PageForm } from "../../editing/page-form.tsx"
import { useCreateForm } from "../../editing/use-create-form.ts"
import { BackLink } from "../../ui/back-link.tsx"
import { Page } from "../../ui/page.tsx"
import { createRequest } from "./request-atoms.ts"
import { RequestFields, RequestForm } from "./request-fields.tsx"
import { useFinishRequest } from "./use-finish-request.ts"

interface CreateRequestPageProps {
  readonly preset: Partial<Record<"personId", string>>
}

export default function CreateRequestPage({ preset }: CreateRequestPageProps): ReactNode {
  const finish = useFinishRequest("Request created")
  const form = useCreateForm(RequestForm, {
    Id: RequestId,
    draft: ["requests", ...Object.values(preset)].join(),
    initial: preset,
    create: (request, fields) =>
      createRequest(request).pipe(
        Effect.catchTags({
          RequestPersonMissingError: ({ message }) => reject(fields.personId, message),
          RequestAssigneeMissingError: ({ message }) => reject(fields.assigneeId, message),
          RequestPhotoMissingError: ({ message }) => reject(fields.photo, message),
        }),
      ),
    onSuccess: finish,
  })
  const failure = Result.builder(form.result)
    .onErrorTag("RequestIdTakenError", () => (
      <AlreadySaved to="/requests/$id" params={{ id: form.recordId }} />
    ))
    .orNull()
  return (
    <Page title="New request" width="narrow" back={<BackLink to="/requests">Requests</BackLink>}>
      <PageForm form={form} submit="Create request" failure={failure}>
        <RequestFields fields={form.fields} />
      </PageForm>
    </Page>
  )
}
