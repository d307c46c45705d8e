import type { ReactNode } from "react"
import { boxStyle, Frame } from "./frame.tsx"
import { type ChoiceProps, labelOf, optionsOf } from "./options.ts"
import { useControl } from "./use-control.ts"

export const Select = <V extends string | null, L>({
  field,
  labels,
  ...labelled
}: ChoiceProps<V, L>): ReactNode => {
  const control = useControl(field, labelOf<V>(labels))
  const options = optionsOf<V>(labels)
  const choose = (chosen: string) =>
    options.filter(({ value }) => value === chosen).forEach(({ value }) => field.set(value))

  return (
    <Frame {...labelled} control={control}>
      <select
        {...control.wiring}
        value={control.value ?? ""}
        onChange={(event) => choose(event.target.value)}
        className={boxStyle}
      >
        <option value="" disabled hidden>
          Choose…
        </option>
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </Frame>
  )
}
