import type { ReactNode } from "react"
import { Notes } from "./notes.tsx"
import type { Control, Labelled } from "./use-control.ts"

/** @public */
export const labelStyle = "mb-1.5 block text-sm font-medium text-ink"

export const boxStyle =
  "block h-10 w-full rounded-lg border border-line-strong bg-surface px-3 text-ink " +
  "placeholder:text-muted disabled:bg-raised disabled:text-muted " +
  "focus:outline-2 focus:-outline-offset-1 focus:outline-accent " +
  "aria-invalid:border-danger aria-invalid:outline-danger"

interface Props extends Labelled {
  readonly control: Control<unknown>
  readonly children: ReactNode
}

export const Frame = ({ label, hint, after, control, children }: Props): ReactNode => (
  <div className="min-w-0">
    <label htmlFor={control.wiring.id} className={labelStyle}>
      {label}
    </label>
    {children}
    <Notes {...control.notes} hint={hint} after={after} />
  </div>
)
