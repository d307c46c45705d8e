import type { Field } from "@app/form"
import { Option } from "effect"
import type { ReactNode } from "react"
import { Show } from "../show.tsx"
import { GroupFrame, optionStyle } from "./group-frame.tsx"
import { type Choice, type ChoiceProps, labelOf, optionsOf } from "./options.ts"
import { useControl } from "./use-control.ts"

interface Props<V, L> extends ChoiceProps<V, L> {
  readonly field: Field<V>
  readonly icon?: (value: NonNullable<NoInfer<V>>) => ReactNode
}

/** On a union's `kind`, this picks the member. */
export const RadioGroup = <V extends Choice, L>({
  field,
  icon,
  ...props
}: Props<V, L>): ReactNode => {
  const control = useControl(field, labelOf(props))
  const radio = (value: V, offered: boolean) => (
    <input
      type="radio"
      name={control.wiring.id}
      disabled={!offered}
      checked={value === control.value}
      onChange={() => field.set(value)}
      className="size-4 accent-accent"
    />
  )
  return (
    <GroupFrame {...props} role="radiogroup" control={control}>
      {optionsOf(props, [control.value]).map(({ key, label, offered }) => (
        <label key={key} className={optionStyle}>
          {radio(field.fromText(key), offered)}
          {Option.match(Option.fromNullable(field.fromText(key)), {
            onNone: () => null,
            onSome: (value) => icon?.(value),
          })}
          {label}
        </label>
      ))}
      <Show when={field.optional}>
        <label className={optionStyle}>
          {radio(field.fromText(""), true)}
          None
        </label>
      </Show>
    </GroupFrame>
  )
}
