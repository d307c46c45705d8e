import { useDirty } from "@app/form"
import type { ReactNode } from "react"
import type { SavingForm } from "../editing/page-form.tsx"
import { Failure } from "../reading/failure.tsx"
import { Button } from "../ui/button.tsx"
import { Form } from "../ui/form/form.tsx"
import { ReadOnly } from "../ui/form/read-only.tsx"
import { Show } from "../ui/show.tsx"

interface InlineFormProps {
  readonly form: SavingForm
  readonly submit: string
  /** Stands in for the usual message, when there is more to say about a failure. */
  readonly failure?: ReactNode
  readonly children: ReactNode
}

/** Adds a record without leaving its parent's page. What is typed waits in its draft. */
export const InlineForm = ({ form, submit, failure, children }: InlineFormProps): ReactNode => (
  <Form form={form} className="card flex flex-col gap-2 p-4">
    <ReadOnly when={form.result.waiting}>{children}</ReadOnly>
    {failure ?? <Failure result={form.result} />}
    <div className="flex justify-end gap-2">
      <Show when={useDirty(form) && !form.result.waiting}>
        <Button look="quiet" onClick={() => form.reset()}>
          Discard
        </Button>
      </Show>
      <Button type="submit" look="primary" busy={form.result.waiting}>
        {submit}
      </Button>
    </div>
  </Form>
)
