import type { FocusEvent, ReactNode } from "react"
import { Boolean } from "effect"
import { constVoid } from "effect/Function"
import { Notes } from "./notes.tsx"
import type { Control, Labelled } from "./use-control.ts"

/** @public */
export const labelStyle = "mb-1.5 block text-sm font-medium text-ink"

export const boxStyle =
  "block h-10 w-full rounded-lg border border-line-strong bg-surface px-3 text-ink " +
  "placeholder:text-muted disabled:bg-raised disabled:text-muted " +
  "focus:outline-2 focus:-outline-offset-1 focus:outline-accent " +
  "aria-invalid:border-danger aria-invalid:outline-danger"

/** A radio button or a checkbox with its label, inside a `GroupFrame`. */
export const optionStyle =
  "flex min-h-10 cursor-pointer items-center gap-2 rounded-lg border border-line-strong bg-surface " +
  "px-3 text-sm text-ink group-aria-invalid/options:border-danger has-checked:border-accent " +
  "has-checked:bg-accent-soft has-disabled:cursor-default has-disabled:text-muted"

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

/** Around several boxes that make one field. Moving from one to the next doesn't leave it. */
export const GroupFrame = ({
  role,
  label,
  hint,
  after,
  disabled,
  control: { wiring, notes },
  children,
}: Props & { readonly role: "group" | "radiogroup" }): ReactNode => {
  const leave = ({ currentTarget, relatedTarget }: FocusEvent) =>
    Boolean.match(currentTarget.contains(relatedTarget), {
      onTrue: constVoid,
      onFalse: wiring.onBlur,
    })
  return (
    <fieldset
      {...wiring}
      role={role}
      disabled={disabled}
      onBlur={leave}
      className="group/options min-w-0"
    >
      <legend className={labelStyle}>{label}</legend>
      <div className="flex flex-wrap gap-2">{children}</div>
      <Notes {...notes} hint={hint} after={after} />
    </fieldset>
  )
}
