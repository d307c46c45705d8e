import { Credentials } from "@app/domain/auth/credentials"
import { useForm } from "@app/form"
import type { ReactNode } from "react"
import { Failure } from "../api/failure.tsx"
import { httpRuntime } from "../api/http-api.ts"
import { Button } from "../ui/button.tsx"
import { Form } from "../ui/form/form.tsx"
import { TextInput } from "../ui/form/text-input.tsx"
import { signIn } from "./session-atoms.ts"

export const SignInForm = ({ email }: { readonly email: string }): ReactNode => {
  const form = useForm(Credentials, {
    runtime: httpRuntime,
    initial: { email, password: "" },
    onSubmit: signIn,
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
      <div className="flex flex-col gap-3">
        <Button type="submit" look="primary" className="h-10" busy={form.result.waiting}>
          Sign in
        </Button>
        <Failure result={form.result} />
      </div>
    </Form>
  )
}
