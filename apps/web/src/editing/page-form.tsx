import { useDirty } from "@app/form"
import type { Result } from "@effect-atom/atom-react"
import type { ComponentProps, ReactNode } from "react"
import { type CallError, Failure } from "../api/failure.tsx"
import { Button } from "../ui/button.tsx"
import { Form } from "../ui/form/form.tsx"
import { LeaveGuard } from "./leave-guard.tsx"

export type SavingForm = ComponentProps<typeof Form>["form"] &
  Parameters<typeof useDirty>[0] & { readonly result: Result.Result<unknown, CallError> }

interface PageFormProps {
  readonly form: SavingForm
  readonly submit: string
  /** Stands in for the usual message, when a page has more to say about a failure. */
  readonly failure?: ReactNode
  readonly children: ReactNode
}

const Guard = ({ form }: { readonly form: SavingForm }) => <LeaveGuard unsaved={useDirty(form)} />

export const PageForm = ({ form, submit, failure, children }: PageFormProps): ReactNode => (
  <>
    <Form form={form} className="flex flex-col gap-5">
      {children}
      <div className="sticky bottom-0 -mx-1 -mt-2 flex flex-col gap-3 bg-canvas px-1 py-3">
        {failure ?? <Failure result={form.result} />}
        <Button
          type="submit"
          look="primary"
          className="h-10 sm:self-end sm:px-5"
          busy={form.result.waiting}
        >
          {submit}
        </Button>
      </div>
    </Form>
    <Guard form={form} />
  </>
)
