import type { CalendarDate } from "@app/domain/values/calendar-date"
import type { Field } from "@app/form"
import { Boolean, type Option } from "effect"
import type { HTMLInputAutoCompleteAttribute, ReactNode, SyntheticEvent } from "react"
import { boxStyle, Frame } from "./frame.tsx"
import { type Labelled, useControl } from "./use-control.ts"

interface Props extends Labelled {
  readonly field: Field<string, CalendarDate | Option.Option<CalendarDate>>
  readonly autoComplete?: HTMLInputAutoCompleteAttribute
}

// The browser reports half a date as empty, and fires no change for it. An optional date would be
// dropped in silence, so the field holds this instead, which its schema refuses.
const unfinished = "(unfinished)"

const textOf = ({ value, validity }: HTMLInputElement) =>
  Boolean.match(validity.badInput, { onTrue: () => unfinished, onFalse: () => value })

export const DateInput = ({ field, autoComplete = "off", ...labelled }: Props): ReactNode => {
  const control = useControl(field, String)
  const read = (event: SyntheticEvent<HTMLInputElement>) => field.set(textOf(event.currentTarget))
  return (
    <Frame {...labelled} control={control}>
      <input
        {...control.wiring}
        type="date"
        autoComplete={autoComplete}
        value={control.value.replace(unfinished, "")}
        onChange={read}
        onKeyUp={read}
        onBlurCapture={read}
        className={boxStyle}
      />
    </Frame>
  )
}
