import { ResetRequest } from "@app/domain/password-links/password-reset-api"
import { useForm } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Effect } from "effect"
import type { ReactNode } from "react"
import { httpRuntime, request } from "../api/http-api.ts"
import { Entrance } from "../auth/entrance.tsx"
import { MailWarning, WithMail } from "../mail/mail-mode.tsx"
import { Failure } from "../reading/failure.tsx"
import { BackLink } from "../ui/back-link.tsx"
import { Button } from "../ui/button.tsx"
import { Form } from "../ui/form/form.tsx"
import { TextInput } from "../ui/form/text-input.tsx"

const RequestForm = () => {
  const form = useForm(ResetRequest, {
    runtime: httpRuntime,
    initial: { email: "" },
    onSubmit: (payload) =>
      request((http) => http._passwordReset.request({ payload })).pipe(Effect.as(payload.email)),
  })
  return (
    <div className="card p-6">
      <Form form={form}>
        <TextInput field={form.fields.email} label="Email" type="email" autoComplete="username" />
        <div className="flex flex-col gap-3">
          <Button type="submit" look="primary" className="h-10" busy={form.result.waiting}>
            Send a link
          </Button>
          <p role="status" className="wrap-anywhere empty:hidden">
            {Result.builder(form.result)
              .onSuccess(
                (email) =>
                  `If ${email} is a member's email, there will be a link for it shortly. It works for an hour.`,
              )
              .orNull()}
          </p>
          <Failure result={form.result} />
        </div>
      </Form>
    </div>
  )
}

export default function ForgotPasswordPage(): ReactNode {
  return (
    <Entrance title="Forgot password">
      <MailWarning />
      <WithMail>
        <RequestForm />
      </WithMail>
      <div>
        <BackLink to="/">Sign in</BackLink>
      </div>
    </Entrance>
  )
}
