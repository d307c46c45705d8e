import type { Field } from "@app/form"
import { Boolean } from "effect"
import type { ReactNode } from "react"
import { Notes } from "./notes.tsx"
import { type Labelled, useControl } from "./use-control.ts"

interface Props extends Labelled {
  readonly field: Field<boolean>
}

const yesOrNo = Boolean.match({ onTrue: () => "Yes", onFalse: () => "No" })

export const Checkbox = ({ field, label, hint }: Props): ReactNode => {
  const { value, wiring, notes } = useControl(field, yesOrNo)
  return (
    <div>
      <label className="flex w-fit cursor-pointer items-center gap-2.5 text-sm font-medium text-ink">
        <input
          {...wiring}
          type="checkbox"
          checked={value}
          onChange={(event) => field.set(event.target.checked)}
          className="size-4 accent-accent"
        />
        {label}
      </label>
      <Notes {...notes} hint={hint} />
    </div>
  )
}
