import { NewPassword } from "@app/domain/auth/password"
import type { InvalidPayloadError } from "@app/domain/calls/request-errors"
import { StaffId } from "@app/domain/staff/staff"
import type { StaffEmailAlreadyInUseError } from "@app/domain/staff/staff-errors"
import { blank, type Fields, reject } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Effect, Schema } from "effect"
import type { ReactNode } from "react"
import { AlreadySaved } from "../editing/already-saved.tsx"
import { newId } from "../editing/new-id.ts"
import { PageForm } from "../editing/page-form.tsx"
import { useCreateForm } from "../editing/use-create-form.ts"
import { useFinish } from "../editing/use-finish.ts"
import { BackLink } from "../ui/back-link.tsx"
import { FieldSection } from "../ui/field-section.tsx"
import { TextInput } from "../ui/form/text-input.tsx"
import { Page } from "../ui/page.tsx"
import { whyRefused } from "./refused-password.ts"
import { createStaff, resetPassword, updateStaff } from "./staff-atoms.ts"
import { StaffFields, StaffForm } from "./staff-fields.tsx"

const NewStaffForm = Schema.Struct({ id: StaffId, details: StaffForm, password: NewPassword })

const refusals = (fields: Fields<typeof NewStaffForm>) => ({
  StaffEmailAlreadyInUseError: ({ message }: StaffEmailAlreadyInUseError) =>
    reject(fields.details.email, message),
  InvalidPayloadError: (error: InvalidPayloadError) => reject(fields.password, whyRefused(error)),
})

export default function CreateStaffPage(): ReactNode {
  const finish = useFinish("Staff member added")
  const form = useCreateForm(NewStaffForm, {
    initial: { ...blank(NewStaffForm), id: newId(StaffId) },
    create: (staff, fields) => createStaff(staff).pipe(Effect.catchTags(refusals(fields))),
    amend: ({ id, details, password }, { version }, fields) =>
      resetPassword({ id, password }).pipe(
        Effect.zipRight(updateStaff({ id, version, details })),
        Effect.catchTags(refusals(fields)),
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
