import type { Field } from "@app/form"
import { Boolean } from "effect"
import type { ReactNode } from "react"
import { boxStyle, Frame } from "./frame.tsx"
import { type Choice, type ChoiceProps, labelOf, optionsOf } from "./options.ts"
import { useControl } from "./use-control.ts"

interface Props<V, L> extends ChoiceProps<V, L> {
  readonly field: Field<V>
}

export const Select = <V extends Choice, L>({ field, ...props }: Props<V, L>): ReactNode => {
  const control = useControl(field, labelOf(props))
  const options = optionsOf(props, [control.value])
  return (
    <Frame {...props} control={control}>
      <select
        {...control.wiring}
        disabled={props.disabled}
        value={options.find(({ key }) => key === String(control.value))?.key ?? ""}
        onChange={(event) => field.set(field.fromText(event.target.value))}
        className={boxStyle}
      >
        <option value="" disabled={!field.optional} hidden={!field.optional}>
          {Boolean.match(field.optional, { onTrue: () => "None", onFalse: () => "Choose…" })}
        </option>
        {options.map(({ key, label, offered }) => (
          <option key={key} value={key} disabled={!offered}>
            {label}
          </option>
        ))}
      </select>
    </Frame>
  )
}
