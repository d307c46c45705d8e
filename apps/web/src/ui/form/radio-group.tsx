import type { ReactNode } from "react"
import { labelStyle } from "./frame.tsx"
import { Notes } from "./notes.tsx"
import { type ChoiceProps, labelOf, optionsOf } from "./options.ts"
import { useControl } from "./use-control.ts"

interface Props<V, L> extends ChoiceProps<V, L> {
  readonly icon?: (value: NoInfer<V> & string) => ReactNode
}

/** On a union's `kind`, this picks the member. */
export const RadioGroup = <V extends string | null, L>({
  field,
  labels,
  label,
  hint,
  icon,
}: Props<V, L>): ReactNode => {
  const { value: chosen, wiring, notes } = useControl(field, labelOf<V>(labels))
  return (
    <fieldset {...wiring} role="radiogroup" className="group/radios min-w-0">
      <legend className={labelStyle}>{label}</legend>
      <div className="flex flex-wrap gap-2">
        {optionsOf<V>(labels).map((option) => (
          <label
            key={option.value}
            className="flex h-10 cursor-pointer items-center gap-2 rounded-lg border border-line-strong bg-surface px-3 text-sm text-ink group-aria-invalid/radios:border-danger has-checked:border-accent has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              name={wiring.id}
              checked={option.value === chosen}
              onChange={() => field.set(option.value)}
              className="size-4 accent-accent"
            />
            {icon?.(option.value)}
            {option.label}
          </label>
        ))}
      </div>
      <Notes {...notes} hint={hint} />
    </fieldset>
  )
}
