import type { ReactNode } from "react"
import { Button } from "../ui/button.tsx"
import { Dialog, DialogActions } from "../ui/dialog.tsx"
import { Form } from "../ui/form/form.tsx"
import { ReadOnly } from "../ui/form/read-only.tsx"
import { ActionFailure } from "./action-failure.tsx"
import type { SavingForm } from "./page-form.tsx"

interface DialogFormProps {
  readonly form: SavingForm
  readonly title: string
  readonly description: string
  readonly submit: string
  readonly look: "primary" | "danger"
  readonly onCancel: () => void
  readonly children: ReactNode
}

export const DialogForm = ({ form, ...props }: DialogFormProps): ReactNode => (
  <Dialog title={props.title} onClose={props.onCancel}>
    <p className="text-muted">{props.description}</p>
    <Form form={form} className="flex flex-col gap-1">
      <ReadOnly when={form.result.waiting}>{props.children}</ReadOnly>
      <ActionFailure result={form.result} />
      <DialogActions>
        <Button onClick={props.onCancel}>Cancel</Button>
        <Button type="submit" look={props.look} busy={form.result.waiting}>
          {props.submit}
        </Button>
      </DialogActions>
    </Form>
  </Dialog>
)
