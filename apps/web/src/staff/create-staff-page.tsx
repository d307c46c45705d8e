import { NewPassword } from "@app/domain/auth/password"
import { StaffId } from "@app/domain/staff/staff"
import { reject } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Effect, Schema } from "effect"
import type { ReactNode } from "react"
import { AlreadySaved } from "../editing/already-saved.tsx"
import { PageForm } from "../editing/page-form.tsx"
import { useCreateForm } from "../editing/use-create-form.ts"
import { useFinish } from "../editing/use-finish.ts"
import { BackLink } from "../ui/back-link.tsx"
import { FieldSection } from "../ui/field-section.tsx"
import { TextInput } from "../ui/form/text-input.tsx"
import { Page } from "../ui/page.tsx"
import { whyRefused } from "./refused-password.ts"
import { createStaff } from "./staff-atoms.ts"
import { StaffFields, StaffForm } from "./staff-fields.tsx"

const NewStaffForm = Schema.Struct({ details: StaffForm, password: NewPassword })

export default function CreateStaffPage(): ReactNode {
  const finish = useFinish("Staff member added")
  const form = useCreateForm(NewStaffForm, {
    Id: StaffId,
    draft: "staff",
    create: ({ id, details: staff }, fields) =>
      createStaff({ id, ...staff }).pipe(
        Effect.catchTags({
          StaffEmailAlreadyInUseError: ({ message }) => reject(fields.details.email, message),
          InvalidPayloadError: (error) => reject(fields.password, whyRefused(error)),
        }),
      ),
    onSuccess: () => void finish({ to: "/staff" }),
  })
  const failure = Result.builder(form.result)
    .onErrorTag("StaffIdTakenError", ({ staffId }) => (
      <AlreadySaved to="/staff/$staffId" params={{ staffId }} />
    ))
    .orNull()
  return (
    <Page title="New staff member" width="narrow" back={<BackLink to="/staff">Staff</BackLink>}>
      <PageForm form={form} submit="Add staff member" failure={failure}>
        <StaffFields fields={form.fields.details} />
        <FieldSection title="Signing in">
          <TextInput
            field={form.fields.password}
            label="First password"
            hint="At least 8 characters. They can change it later."
            type="password"
            autoComplete="new-password"
          />
        </FieldSection>
      </PageForm>
    </Page>
  )
}
