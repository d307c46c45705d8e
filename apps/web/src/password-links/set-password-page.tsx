import { NewPassword } from "@app/domain/auth/password"
import { reject, useForm } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Link, useLocation } from "@tanstack/react-router"
import { Effect, Redacted, Schema } from "effect"
import type { ReactNode } from "react"
import { httpRuntime, request } from "../api/http-api.ts"
import { Entrance } from "../auth/entrance.tsx"
import { Failure } from "../reading/failure.tsx"
import { whyRefused } from "../staff/refused-password.ts"
import { Button } from "../ui/button.tsx"
import { Form } from "../ui/form/form.tsx"
import { TextInput } from "../ui/form/text-input.tsx"
import { Notice } from "../ui/notice.tsx"

const PasswordForm = Schema.Struct({ password: NewPassword })

const SetPassword = ({ token }: { readonly token: Redacted.Redacted }) => {
  const form = useForm(PasswordForm, {
    runtime: httpRuntime,
    initial: { password: "" },
    onSubmit: ({ password }, { fields }) =>
      request((http) => http._passwordReset.confirm({ payload: { token, password } })).pipe(
        Effect.catchTag("InvalidPayloadError", (error) =>
          reject(fields.password, whyRefused(error)),
        ),
      ),
  })
  return Result.builder(form.result)
    .onSuccess(() => (
      <>
        <p role="status">Your password is set.</p>
        {/* Loaded anew, as a session that this page knew of may just have ended. */}
        <Link to="/" reloadDocument className="button button-primary h-10" autoFocus>
          Sign in
        </Link>
      </>
    ))
    .onErrorTag("InvalidPasswordLinkError", ({ message }) => (
      <>
        <Notice tone="warning">{message} If you have just chosen a password, try that one.</Notice>
        <Link to="/forgot-password" className="button button-primary h-10" autoFocus>
          Ask for a new link
        </Link>
        <Link to="/" reloadDocument className="button h-10">
          Sign in
        </Link>
      </>
    ))
    .orElse(() => (
      <Form form={form}>
        <TextInput
          field={form.fields.password}
          label="New password"
          hint="At least 8 characters."
          type="password"
          autoComplete="new-password"
        />
        <div className="flex flex-col gap-3">
          <Button type="submit" look="primary" className="h-10" busy={form.result.waiting}>
            Set password
          </Button>
          <Failure result={form.result} />
        </div>
      </Form>
    ))
}

export default function SetPasswordPage(): ReactNode {
  const { hash } = useLocation()
  return (
    <Entrance title="Choose your password">
      <div className="card flex flex-col gap-4 p-6">
        <SetPassword key={hash} token={Redacted.make(hash)} />
      </div>
    </Entrance>
  )
}
