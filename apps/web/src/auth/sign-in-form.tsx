import { CodeRequiredError } from "@app/domain/auth/auth-errors"
import { CredentialsAndCode } from "@app/domain/auth/credentials"
import { useForm } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Effect, Schema } from "effect"
import { type ReactNode, useState } from "react"
import { Failure } from "../reading/failure.tsx"
import { httpRuntime } from "../api/http-api.ts"
import { Button } from "../ui/button.tsx"
import { Form } from "../ui/form/form.tsx"
import { TextInput } from "../ui/form/text-input.tsx"
import { Show } from "../ui/show.tsx"
import { signIn } from "./session-atoms.ts"

export const wantsCode = Schema.is(CodeRequiredError)

export const SignInForm = ({ email }: { readonly email: string }): ReactNode => {
  const [asksForCode, setAsksForCode] = useState(false)
  const form = useForm(CredentialsAndCode, {
    runtime: httpRuntime,
    initial: { email, password: "", code: "" },
    onSubmit: (request) =>
      Effect.tapError(signIn(request), (error) =>
        Effect.sync(() => setAsksForCode((asked) => asked || wantsCode(error))),
      ),
  })
  return (
    <Form form={form}>
      <TextInput field={form.fields.email} label="Email" type="email" autoComplete="username" />
      <TextInput
        field={form.fields.password}
        label="Password"
        type="password"
        autoComplete="current-password"
      />
      <Show when={asksForCode}>
        <TextInput field={form.fields.code} label="Code" autoComplete="one-time-code" autoFocus />
      </Show>
      <div className="flex flex-col gap-3">
        <Button type="submit" look="primary" className="h-10" busy={form.result.waiting}>
          Sign in
        </Button>
        {Result.builder(form.result)
          .onErrorIf(wantsCode, ({ message }) => (
            <p role="alert" className="text-muted">
              {message}
            </p>
          ))
          .orElse(() => (
            <Failure result={form.result} />
          ))}
      </div>
    </Form>
  )
}
