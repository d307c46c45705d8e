import { useDirty } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { type ComponentProps, type ReactNode, useState } from "react"
import type { CallError } from "../api/call-error.ts"
import { Failure } from "../reading/failure.tsx"
import { Button } from "../ui/button.tsx"
import { Form } from "../ui/form/form.tsx"
import { ReadOnly } from "../ui/form/read-only.tsx"
import { Show } from "../ui/show.tsx"
import { LeaveGuard } from "./leave-guard.tsx"

export type SavingForm = ComponentProps<typeof Form>["form"] &
  Parameters<typeof useDirty>[0] & {
    readonly result: Result.Result<unknown, CallError>
    readonly restored: boolean
    readonly reset: () => void
  }

interface FormProps {
  readonly form: SavingForm
}

interface PageFormProps extends FormProps {
  readonly submit: string
  /** Stands above the button, where it is seen before a submit. */
  readonly notice?: ReactNode
  /** Stands in for the usual message, when a page has more to say about a failure. */
  readonly failure?: ReactNode
  /** Whether the first field takes the focus. In a form for something new, it does. */
  readonly autoFocus?: boolean
  readonly children: ReactNode
}

const Guard = ({ form }: FormProps) => (
  <LeaveGuard unsaved={useDirty(form)} onDiscard={() => form.reset()} />
)

const Restored = ({ form }: FormProps) => {
  const [discarded, setDiscarded] = useState(false)
  const discard = () => {
    form.reset()
    setDiscarded(true)
  }
  return (
    <Show when={form.restored && !discarded}>
      <div className="flex flex-wrap items-center justify-between gap-3 rounded-lg bg-accent-soft px-4 py-2">
        <p role="status">What you had typed here is back.</p>
        <Button onClick={discard}>Discard it</Button>
      </div>
    </Show>
  )
}

const SavedInPart = ({ form }: FormProps) => {
  const typedOn = useDirty(form)
  return (
    <p aria-live="polite" className="flex-1 text-muted max-sm:empty:hidden">
      <Show when={typedOn && Result.isSuccess(form.result)}>
        What you typed after your last save isn't saved yet.
      </Show>
    </p>
  )
}

export const PageForm = ({
  form,
  submit,
  notice,
  failure,
  autoFocus,
  children,
}: PageFormProps): ReactNode => (
  <>
    <Form form={form} autoFocus={autoFocus ?? form.id === "new"} className="flex flex-col gap-5">
      <Restored form={form} />
      {/* What is typed during an edit's save can be saved next. A create has no next save. */}
      <ReadOnly when={form.id === "new" && form.result.waiting}>{children}</ReadOnly>
      <div className="sticky bottom-0 -mx-1 -mt-2 flex flex-col gap-3 bg-canvas px-1 py-3">
        {notice}
        {failure ?? <Failure result={form.result} />}
        <div className="flex flex-col gap-3 sm:flex-row sm:items-center">
          <SavedInPart form={form} />
          <Button type="submit" look="primary" className="h-10 sm:px-5" busy={form.result.waiting}>
            {submit}
          </Button>
        </div>
      </div>
    </Form>
    <Guard form={form} />
  </>
)
