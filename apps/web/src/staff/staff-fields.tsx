import { Role } from "@app/domain/app-permissions"
import { StaffDetails } from "@app/domain/staff/staff"
import { choice, type Fields } from "@app/form"
import { Schema } from "effect"
import type { ReactNode } from "react"
import { roleLabels } from "../auth/role-labels.ts"
import { FieldSection } from "../ui/field-section.tsx"
import { RadioGroup } from "../ui/form/radio-group.tsx"
import { TextInput } from "../ui/form/text-input.tsx"

export const StaffForm = Schema.Struct({
  name: StaffDetails.fields.name,
  email: StaffDetails.fields.email,
  role: choice(Role, "Choose a role."),
})

export const StaffFields = ({
  fields,
}: {
  readonly fields: Fields<typeof StaffForm>
}): ReactNode => (
  <FieldSection title="Details">
    <TextInput field={fields.name} label="Name" />
    <TextInput field={fields.email} label="Email" type="email" />
    <div className="col-span-full">
      <RadioGroup
        field={fields.role}
        label="Role"
        labels={roleLabels}
        hint="Viewers read. Clerks also create and edit. Admins also delete and manage staff."
      />
    </div>
  </FieldSection>
)
