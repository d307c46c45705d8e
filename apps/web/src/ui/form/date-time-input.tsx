import type { Moment } from "@app/domain/values/moment"
import type { Field } from "@app/form"
import { Array, Boolean, DateTime, Match } from "effect"
import { constVoid } from "effect/Function"
import type { ReactNode, SyntheticEvent } from "react"
import { Show } from "../show.tsx"
import { boxStyle, Frame } from "./frame.tsx"
import { momentsAt, wallClock } from "./local-time.ts"
import { type Labelled, type Maybe, useControl } from "./use-control.ts"
import { useTyped } from "./use-typed.ts"

interface Props extends Labelled {
  readonly field: Field<string, Maybe<Moment | DateTime.Utc | Date>>
}

// The field holds one of these for what is no moment, so that an optional one isn't dropped in
// silence. The browser reports half a date as empty, and fires no change for it.
const [unfinished, skipped] = ["(unfinished)", "(skipped)"]

const problems: Partial<Record<string, string>> = {
  "": "Enter a date and a time.",
  [unfinished]: "Enter a day that exists, with a four-digit year, and a time.",
  [skipped]: "The clocks skip this time on that night.",
}

const zone = DateTime.zoneMakeLocal()

const valueOf = ({ value, validity }: HTMLInputElement) =>
  Match.value({ value, valid: validity.valid }).pipe(
    Match.when({ valid: false }, () => unfinished),
    Match.when({ value: "" }, () => ""),
    Match.orElse(() => momentsAt(value, zone)[0] ?? skipped),
  )

const describe = (moment: string) => wallClock(moment, zone).replace("T", " ")

/** Shown in the user's zone, and held in UTC. */
export const DateTimeInput = ({ field, ...labelled }: Props): ReactNode => {
  const control = useControl(field, describe, (value) => problems[value])
  const [text, setTyped] = useTyped(control.value, wallClock(control.value, zone))
  const moments = momentsAt(text, zone)

  const take = (input: HTMLInputElement) => {
    const value = valueOf(input)
    setTyped({ text: input.value, value })
    field.set(value)
  }
  // Passing through a saved time keeps its seconds, and which of two it was.
  const read = ({ currentTarget: input }: SyntheticEvent<HTMLInputElement>) =>
    Boolean.match(input.value === text && text !== "", {
      onTrue: constVoid,
      onFalse: () => take(input),
    })

  return (
    <Frame {...labelled} control={control}>
      <div className="flex gap-2">
        <input
          {...control.wiring}
          type="datetime-local"
          max="9999-12-31T23:59"
          disabled={labelled.disabled}
          value={text}
          onChange={read}
          onKeyUp={read}
          onBlurCapture={read}
          className={`${boxStyle} min-w-0`}
        />
        <Show when={moments.length > 1}>
          <select
            aria-label="This time comes twice that night"
            disabled={labelled.disabled}
            value={moments.findLast((moment) => moment <= control.value)}
            onChange={(event) => field.set(event.target.value)}
            className={`${boxStyle} flex-1 basis-28 px-1`}
          >
            {Array.zipWith(moments, ["First", "Second"], (moment, name) => (
              <option key={moment} value={moment}>
                {name}
              </option>
            ))}
          </select>
        </Show>
      </div>
    </Frame>
  )
}
