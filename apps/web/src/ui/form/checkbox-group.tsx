import type { List } from "@app/form"
import type { ReactNode } from "react"
import { GroupFrame, optionStyle } from "./group-frame.tsx"
import { type ChoiceProps, labelOf, optionsOf } from "./options.ts"
import { useListControl } from "./use-control.ts"

interface Props<V, L> extends ChoiceProps<V, L> {
  readonly field: List<V, unknown>
}

/** Several of several: one field, with one error, whose order is no change. */
export const CheckboxGroup = <V extends string | number, L>({
  field,
  ...props
}: Props<V, L>): ReactNode => {
  const control = useListControl(field, (values) => values.map(labelOf(props)).join(", "))
  const ticked = control.value.map(String)
  // An option that was saved and has since been withdrawn needs a box, to be unticked.
  const withdrawn = ticked
    .filter((key) => !(key in props.labels))
    .map((key) => ({ key, label: key }))
  return (
    <GroupFrame {...props} role="group" control={control}>
      {[...optionsOf(props, control.value), ...withdrawn].map(({ key, label }) => (
        <label key={key} className={optionStyle}>
          <input
            type="checkbox"
            checked={ticked.includes(key)}
            onChange={() => field.toggle(key)}
            className="size-4 accent-accent"
          />
          {label}
        </label>
      ))}
    </GroupFrame>
  )
}
