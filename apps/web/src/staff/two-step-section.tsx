import type { TwoStepStatus } from "@app/domain/staff/two-step-rpcs"
import { reject, useForm } from "@app/form"
import { Boolean, Effect } from "effect"
import { type ReactNode, useState } from "react"
import { runtime } from "../api/api.ts"
import { Remote } from "../reading/remote.tsx"
import { twoStepAtom } from "../auth/auth-atoms.ts"
import { stopTwoStep } from "../auth/two-step-atoms.ts"
import { PasswordForm } from "../auth/two-step-forms.tsx"
import { TwoStepSetUp } from "../auth/two-step-set-up.tsx"
import { DialogForm } from "../editing/dialog-form.tsx"
import { useFinishDialog } from "../editing/use-finish.ts"
import { Button } from "../ui/button.tsx"
import { Dialog, DialogButton } from "../ui/dialog.tsx"
import { TextInput } from "../ui/form/text-input.tsx"
import { Section } from "../ui/section.tsx"
import { Show } from "../ui/show.tsx"

const StopDialog = ({ close }: { readonly close: () => void }) => {
  const form = useForm(PasswordForm, {
    runtime,
    initial: { password: "" },
    onSubmit: (request, { fields }) =>
      stopTwoStep(request).pipe(
        Effect.catchTag("WrongPasswordError", ({ message }) => reject(fields.password, message)),
      ),
    onSuccess: useFinishDialog("Two-step sign-in turned off", close),
  })
  return (
    <DialogForm
      form={form}
      title="Turn off two-step sign-in?"
      description="Your password alone will sign you in."
      submit="Turn off"
      look="danger"
      onCancel={close}
    >
      <TextInput
        field={form.fields.password}
        label="Your password"
        type="password"
        autoComplete="current-password"
      />
    </DialogForm>
  )
}

/** Once a code has been sent, only a button closes it: a stray Escape would lose the recovery codes. */
const SetUpDialog = ({ close }: { readonly close: () => void }) => {
  const [onEscape, setOnEscape] = useState<(() => void) | undefined>(() => close)
  return (
    <Dialog title="Set up two-step sign-in" onClose={onEscape}>
      <TwoStepSetUp
        leave={<Button onClick={close}>Cancel</Button>}
        onConfirming={() => setOnEscape(undefined)}
        onDone={close}
      />
    </Dialog>
  )
}

const TwoStep = ({ enabled, required, recoveryCodesLeft }: TwoStepStatus) => {
  const { state, label } = Boolean.match(enabled, {
    onTrue: () => ({
      state: `On. Recovery codes left: ${String(recoveryCodesLeft)}.`,
      label: "Set up again",
    }),
    onFalse: () => ({ state: "Off. Your password alone signs you in.", label: "Set up" }),
  })
  return (
    <div className="card flex flex-wrap items-center gap-2 p-4 sm:px-6">
      <p className="flex-1 basis-40 text-muted">{state}</p>
      <DialogButton label={label}>{(close) => <SetUpDialog close={close} />}</DialogButton>
      <Show when={enabled && !required}>
        <DialogButton label="Turn off">{(close) => <StopDialog close={close} />}</DialogButton>
      </Show>
    </div>
  )
}

export const TwoStepSection = (): ReactNode => (
  <Section title="Two-step sign-in">
    <Remote atom={twoStepAtom}>{(status) => <TwoStep {...status} />}</Remote>
  </Section>
)
