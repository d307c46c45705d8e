import { Code } from "@app/domain/auth/credentials"
import { Password } from "@app/domain/auth/password"
import { reject, useForm } from "@app/form"
import { Effect, Redacted, Schema } from "effect"
import type { ReactNode } from "react"
import { renderSVG } from "uqr"
import { runtime } from "../api/api.ts"
import { Failure } from "../reading/failure.tsx"
import type { SavingForm } from "../editing/page-form.tsx"
import { Button } from "../ui/button.tsx"
import { DialogActions } from "../ui/dialog.tsx"
import { Form } from "../ui/form/form.tsx"
import { TextInput } from "../ui/form/text-input.tsx"
import { confirmTwoStep, startTwoStep } from "./two-step-atoms.ts"

interface StageProps<A> {
  /** The way out, beside the button that goes on. */
  readonly leave: ReactNode
  readonly onSuccess: (outcome: A) => void
}

const Stage = (props: {
  readonly form: SavingForm
  readonly submit: string
  readonly leave: ReactNode
  readonly children: ReactNode
}) => (
  <Form form={props.form} className="flex flex-col gap-3">
    {props.children}
    <Failure result={props.form.result} />
    <DialogActions>
      {props.leave}
      <Button type="submit" look="primary" busy={props.form.result.waiting}>
        {props.submit}
      </Button>
    </DialogActions>
  </Form>
)

export const PasswordForm = Schema.Struct({ password: Password })

export const AskPassword = ({ leave, onSuccess }: StageProps<Redacted.Redacted>): ReactNode => {
  const form = useForm(PasswordForm, {
    runtime,
    initial: { password: "" },
    onSubmit: (request, { fields }) =>
      startTwoStep(request).pipe(
        Effect.catchTag("WrongPasswordError", ({ message }) => reject(fields.password, message)),
      ),
    onSuccess: ({ uri }) => onSuccess(uri),
  })
  return (
    <Stage form={form} submit="Continue" leave={leave}>
      <p className="text-muted">
        Each sign-in will also ask for a code from an authenticator app on your phone.
      </p>
      <TextInput
        field={form.fields.password}
        label="Your password"
        type="password"
        autoComplete="current-password"
      />
    </Stage>
  )
}

const CodeForm = Schema.Struct({ code: Code })

type AskCodeProps = StageProps<ReadonlyArray<Code>> & {
  readonly uri: Redacted.Redacted
  readonly onSend: () => void
}

export const AskCode = ({ uri, leave, onSend, onSuccess }: AskCodeProps): ReactNode => {
  const form = useForm(CodeForm, {
    runtime,
    initial: { code: "" },
    onSubmit: (request, { fields }) =>
      Effect.sync(onSend).pipe(
        Effect.andThen(confirmTwoStep(request)),
        Effect.catchTag("WrongCodeError", ({ message }) => reject(fields.code, message)),
      ),
    onSuccess: ({ recoveryCodes }) => onSuccess(recoveryCodes),
  })
  const qrCode = encodeURIComponent(renderSVG(Redacted.value(uri), { border: 4 }))
  const key = new URL(Redacted.value(uri)).searchParams.get("secret")
  return (
    <Stage form={form} submit="Turn on" leave={leave}>
      <p className="text-muted">Scan this with your authenticator app, or type the key into it.</p>
      <img src={`data:image/svg+xml,${qrCode}`} alt="QR code" className="mx-auto size-52 rounded" />
      <code className="text-center text-xs select-all">{key?.replaceAll(/.{4}(?!$)/g, "$& ")}</code>
      <TextInput
        field={form.fields.code}
        label="Code"
        hint="The 6 digits that the app shows"
        autoComplete="one-time-code"
        autoFocus
      />
    </Stage>
  )
}
