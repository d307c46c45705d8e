import type { Field } from "@app/form"
import { Boolean, identity } from "effect"
import { constVoid } from "effect/Function"
import { type HTMLInputAutoCompleteAttribute, type ReactNode, useLayoutEffect } from "react"
import { boxStyle, Frame } from "./frame.tsx"
import { type Labelled, useControl } from "./use-control.ts"

// With type="email" the browser trims and rewrites the value, which makes the caret jump.
const attributes = {
  text: { type: "text" },
  email: { type: "text", inputMode: "email", autoCapitalize: "none", spellCheck: false },
  tel: { type: "tel" },
  password: { type: "password" },
  decimal: { type: "text", inputMode: "decimal" },
  whole: { type: "text", inputMode: "numeric" },
} as const

interface Props extends Labelled {
  readonly field: Field<string>
  readonly type?: keyof typeof attributes
  readonly placeholder?: string | undefined
  readonly autoComplete?: HTMLInputAutoCompleteAttribute
  readonly autoFocus?: boolean
}

export const TextInput = ({
  field,
  type = "text",
  autoComplete = "off",
  autoFocus = false,
  placeholder,
  ...labelled
}: Props): ReactNode => {
  const control = useControl(field, identity)
  useLayoutEffect(
    () => Boolean.match(type === "password", { onTrue: field.conceal, onFalse: constVoid }),
    [field, type],
  )
  return (
    <Frame {...labelled} control={control}>
      <input
        {...control.wiring}
        {...attributes[type]}
        autoComplete={autoComplete}
        autoFocus={autoFocus}
        placeholder={placeholder}
        disabled={labelled.disabled}
        value={control.value}
        onChange={(event) => field.set(event.target.value)}
        className={boxStyle}
      />
    </Frame>
  )
}
