import { StaffId } from "@app/domain/staff/staff"
import { reject } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Effect } from "effect"
import type { ReactNode } from "react"
import { AlreadySaved } from "../editing/already-saved.tsx"
import { PageForm } from "../editing/page-form.tsx"
import { useCreateForm } from "../editing/use-create-form.ts"
import { useFinish } from "../editing/use-finish.ts"
import { MailWarning } from "../mail/mail-mode.tsx"
import { BackLink } from "../ui/back-link.tsx"
import { Page } from "../ui/page.tsx"
import { inviteStaff } from "./invitation-atoms.ts"
import { StaffFields, StaffForm } from "./staff-fields.tsx"

export default function InviteStaffPage(): ReactNode {
  const finish = useFinish("Staff member invited")
  const form = useCreateForm(StaffForm, {
    Id: StaffId,
    draft: "_invitation",
    create: (invitee, fields) =>
      inviteStaff(invitee).pipe(
        Effect.catchTag("StaffEmailAlreadyInUseError", ({ message }) =>
          reject(fields.email, message),
        ),
      ),
    onSuccess: () => void finish({ to: "/staff" }),
  })
  const failure = Result.builder(form.result)
    .onErrorTag("StaffIdTakenError", ({ staffId }) => (
      <AlreadySaved to="/staff/$staffId" params={{ staffId }} />
    ))
    .orNull()
  return (
    <Page
      title="Invite a staff member"
      description="They get a link to choose their password, which works for a week."
      width="narrow"
      back={<BackLink to="/staff">Staff</BackLink>}
    >
      <PageForm form={form} submit="Send invitation" notice={<MailWarning />} failure={failure}>
        <StaffFields fields={form.fields} />
      </PageForm>
    </Page>
  )
}
