import { NewPassword, Password } from "@app/domain/auth/password"
import { blank, reject, useForm, withRules } from "@app/form"
import { Effect, Equal, Schema } from "effect"
import type { ReactNode } from "react"
import { runtime } from "../api/api.ts"
import { Remote } from "../reading/remote.tsx"
import { meAtom } from "../auth/auth-atoms.ts"
import { roleLabels } from "../auth/role-labels.ts"
import { PageForm } from "../editing/page-form.tsx"
import { Facts } from "../ui/facts.tsx"
import { FieldSection } from "../ui/field-section.tsx"
import { TextInput } from "../ui/form/text-input.tsx"
import { Page } from "../ui/page.tsx"
import { useToast } from "../ui/toast.tsx"
import { whyRefused } from "./refused-password.ts"
import { SessionsSection } from "./sessions-section.tsx"
import { changePassword } from "./staff-atoms.ts"
import { TokensSection } from "./tokens-section.tsx"
import { TwoStepSection } from "./two-step-section.tsx"

const PasswordForm = withRules(
  Schema.Struct({ currentPassword: Password, newPassword: NewPassword, repeat: Password }),
  {
    newPassword: (form) =>
      !Equal.equals(form.newPassword, form.currentPassword) ||
      "Choose a password that differs from your current one.",
    repeat: (form) => Equal.equals(form.repeat, form.newPassword) || "The passwords differ.",
  },
)

const ChangePassword = () => {
  const toast = useToast()
  const form = useForm(PasswordForm, {
    runtime,
    initial: blank(PasswordForm),
    onSubmit: ({ currentPassword, newPassword }, { fields }) =>
      changePassword({ currentPassword, newPassword }).pipe(
        Effect.catchTags({
          WrongPasswordError: ({ message }) => reject(fields.currentPassword, message),
          InvalidPayloadError: (error) => reject(fields.newPassword, whyRefused(error)),
        }),
      ),
    onSuccess: (): void => {
      form.reset(blank(PasswordForm))
      toast("Password changed")
    },
  })
  return (
    <PageForm form={form} submit="Change password" autoFocus={false}>
      <FieldSection title="Password">
        <TextInput
          field={form.fields.currentPassword}
          label="Current password"
          type="password"
          autoComplete="current-password"
        />
        <TextInput
          field={form.fields.newPassword}
          label="New password"
          hint="At least 8 characters"
          type="password"
          autoComplete="new-password"
        />
        <TextInput
          field={form.fields.repeat}
          label="Repeat the new password"
          type="password"
          autoComplete="new-password"
        />
      </FieldSection>
    </PageForm>
  )
}

export default function ProfilePage(): ReactNode {
  return (
    <Page title="Your profile" width="slim">
      <Remote atom={meAtom}>
        {({ details }) => (
          <div className="card p-4 sm:p-6">
            <Facts
              facts={[
                { label: "Name", value: details.name },
                { label: "Email", value: details.email },
                { label: "Role", value: roleLabels[details.role] },
              ]}
            />
          </div>
        )}
      </Remote>
      <ChangePassword />
      <TwoStepSection />
      <SessionsSection />
      <TokensSection />
    </Page>
  )
}
