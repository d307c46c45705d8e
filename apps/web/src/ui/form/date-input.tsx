import { CalendarDate } from "@app/domain/values/calendar-date"
import type { Field } from "@app/form"
import { Array, Boolean, Option, Schema } from "effect"
import { Calendar } from "lucide-react"
import type { HTMLInputAutoCompleteAttribute, ReactNode } from "react"
import { formatDate } from "../format.ts"
import { boxStyle, Frame } from "./frame.tsx"
import { readDate } from "./read-date.ts"
import { type Labelled, type Maybe, useControl } from "./use-control.ts"
import { useTyped } from "./use-typed.ts"

interface Props extends Labelled {
  readonly field: Field<string, Maybe<CalendarDate>>
  readonly autoComplete?: HTMLInputAutoCompleteAttribute
}

const asDay = Option.liftPredicate(Schema.is(CalendarDate))

const inWords = (text: string) =>
  Option.match(asDay(text), { onNone: () => text, onSome: formatDate })

/** 30 February is wrong before any year is added. 2000 is a leap year. */
const explain = (text: string) =>
  Boolean.match(
    Option.exists(readDate(`${text} 2000`), (date) => Option.isNone(asDay(date))),
    {
      onTrue: () => "There is no such day in the calendar.",
      onFalse: () => undefined,
    },
  )

/**
 * A text box, with the browser's calendar beside it. The browser's own date input takes no pasted
 * text, and reports 30 February and half a date alike, as empty.
 */
export const DateInput = ({ field, autoComplete = "off", hint, ...labelled }: Props): ReactNode => {
  const control = useControl(field, inWords, explain)
  const [text, setTyped] = useTyped(control.value, control.value)
  const day = asDay(control.value)
  const type = (typed: string) => {
    const value = Option.getOrElse(readDate(typed), () => typed)
    setTyped({ text: typed, value })
    field.set(value)
  }
  const leave = () => {
    setTyped({ text: Option.getOrElse(day, () => text), value: control.value })
    field.blur()
  }
  // The day in words shows how 01/04 was read.
  const understood = Option.match(day, {
    onNone: () => hint,
    onSome: (date) => Array.fromNullable(hint).concat(formatDate(date)).join(" · "),
  })
  return (
    <Frame {...labelled} hint={understood} control={control}>
      <div className="relative">
        <input
          {...control.wiring}
          type="text"
          autoComplete={autoComplete}
          placeholder="YYYY-MM-DD"
          disabled={labelled.disabled}
          value={text}
          onChange={(event) => type(event.target.value)}
          onFocus={(event) => event.target.select()}
          onBlur={leave}
          className={`${boxStyle} pr-10`}
        />
        <Calendar className="absolute top-3 right-3 text-muted" />
        {/* For a pointer only: a keyboard types the date. */}
        <input
          type="date"
          aria-hidden
          tabIndex={-1}
          disabled={labelled.disabled}
          value={Option.getOrElse(day, () => "")}
          onClick={(event) => event.currentTarget.showPicker()}
          onChange={(event) => type(event.target.value)}
          className="absolute inset-y-0 right-0 w-10 opacity-0 enabled:cursor-pointer"
        />
      </div>
    </Frame>
  )
}
