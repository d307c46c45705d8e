import type { Field } from "@app/form"
import type { ReactNode } from "react"
import { formatFlag } from "../format.ts"
import { Notes } from "./notes.tsx"
import { type Labelled, useControl } from "./use-control.ts"

interface Props<V> extends Labelled {
  /** An optional one is unticked while it is absent. To offer all three answers, use a `Select`. */
  readonly field: Field<V | boolean>
}

export const Checkbox = <V extends boolean | null>({
  field,
  label,
  hint,
  after,
  disabled,
}: Props<V>): ReactNode => {
  const { value, wiring, notes } = useControl(field, (ticked) => formatFlag(ticked === true))
  return (
    <div>
      <label className="flex w-fit cursor-pointer items-center gap-2.5 text-sm font-medium text-ink has-disabled:cursor-default has-disabled:text-muted">
        <input
          {...wiring}
          type="checkbox"
          disabled={disabled}
          checked={value === true}
          onChange={(event) => field.set(event.target.checked)}
          className="size-4 accent-accent"
        />
        {label}
      </label>
      <Notes {...notes} hint={hint} after={after} />
    </div>
  )
}
