import { NewStaffToken } from "@app/domain/staff/staff-token"
import { blank, reject, useForm } from "@app/form"
import { Effect, Option, Redacted } from "effect"
import { type ReactNode, useState } from "react"
import { runtime } from "../api/api.ts"
import { DialogForm } from "../editing/dialog-form.tsx"
import { isUnanswered } from "../editing/write-errors.ts"
import { Button } from "../ui/button.tsx"
import { Dialog, DialogActions } from "../ui/dialog.tsx"
import { Checkbox } from "../ui/form/checkbox.tsx"
import { DateInput } from "../ui/form/date-input.tsx"
import { TextInput } from "../ui/form/text-input.tsx"
import { createToken } from "./token-atoms.ts"

interface Props {
  readonly close: () => void
}

const TokenForm = ({ close, onMade }: Props & { onMade: (token: Redacted.Redacted) => void }) => {
  const form = useForm(NewStaffToken, {
    runtime,
    initial: blank(NewStaffToken),
    onSubmit: (request, { fields }) =>
      createToken(request).pipe(
        Effect.catchTags({
          WrongPasswordError: ({ message }) => reject(fields.password, message),
          InvalidPayloadError: ({ message }) => reject(fields.expiresOn, message),
        }),
        // A repeat would make a second token, and the first one's secret can't be fetched again.
        Effect.catchIf(isUnanswered, () =>
          reject(
            [],
            "No answer came. If the token shows in your list, revoke it before you try again.",
          ),
        ),
      ),
    onSuccess: ({ token }) => onMade(token),
  })
  return (
    <DialogForm
      form={form}
      title="New token"
      description="A program that has it acts as you, and the history names you both."
      submit="Create token"
      look="primary"
      onCancel={close}
    >
      <TextInput
        field={form.fields.name}
        label="Name"
        hint="Such as the program that will use it"
      />
      <DateInput
        field={form.fields.expiresOn}
        label="Expires on"
        hint="Leave it empty for no expiry"
      />
      <Checkbox field={form.fields.readOnly} label="Read-only" />
      <TextInput
        field={form.fields.password}
        label="Your password"
        type="password"
        autoComplete="current-password"
      />
    </DialogForm>
  )
}

// Only its button closes it, as a stray Escape would lose the token.
const MadeToken = ({ token, close }: Props & { readonly token: Redacted.Redacted }) => (
  <Dialog title="Your new token">
    <p className="text-muted">
      Copy it now: it won't be shown again. Send it as <code>Authorization: Bearer</code>.
    </p>
    <textarea
      readOnly
      aria-label="Token"
      value={Redacted.value(token)}
      onFocus={(event) => event.target.select()}
      className="resize-none rounded-lg bg-raised p-3 font-mono text-xs break-all"
    />
    <DialogActions>
      <Button look="primary" onClick={close}>
        Done
      </Button>
    </DialogActions>
  </Dialog>
)

export const NewTokenDialog = ({ close }: Props): ReactNode => {
  const [made, setMade] = useState(Option.none<Redacted.Redacted>())
  return Option.match(made, {
    onNone: () => <TokenForm close={close} onMade={(token) => setMade(Option.some(token))} />,
    onSome: (token) => <MadeToken token={token} close={close} />,
  })
}
