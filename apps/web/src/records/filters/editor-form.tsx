import type { ReactNode } from "react"
import { Button } from "../../ui/button.tsx"

interface EditorFormProps {
  readonly label: string
  readonly onApply: () => void
  readonly children: ReactNode
}

const focusFirstInput = (form: HTMLFormElement | null) => form?.querySelector("input")?.focus()

export const EditorForm = ({ label, onApply, children }: EditorFormProps): ReactNode => (
  <form
    ref={focusFirstInput}
    className="flex flex-col gap-3 p-2"
    onSubmit={(event) => {
      event.preventDefault()
      onApply()
    }}
  >
    <fieldset className="flex min-w-0 flex-col gap-2">
      <legend className="mb-2 font-semibold">{label}</legend>
      {children}
    </fieldset>
    <Button type="submit" look="primary">
      Apply
    </Button>
  </form>
)
