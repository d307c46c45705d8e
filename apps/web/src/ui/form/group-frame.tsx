import { Boolean } from "effect"
import { constVoid } from "effect/Function"
import type { ComponentProps, FocusEvent, ReactNode } from "react"
import { type Frame, labelStyle } from "./frame.tsx"
import { Notes } from "./notes.tsx"

/** A radio button or a checkbox with its label, inside a `GroupFrame`. */
export const optionStyle =
  "flex min-h-10 cursor-pointer items-center gap-2 rounded-lg border border-line-strong bg-surface " +
  "px-3 text-sm text-ink group-aria-invalid/options:border-danger has-checked:border-accent " +
  "has-checked:bg-accent-soft has-disabled:cursor-default has-disabled:text-muted"

interface Props extends ComponentProps<typeof Frame> {
  readonly role: "group" | "radiogroup"
}

/** Around several boxes that make one field. Moving from one to the next doesn't leave it. */
export const GroupFrame = ({
  role,
  label,
  hint,
  after,
  disabled,
  control: { wiring, notes },
  children,
}: Props): ReactNode => {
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
