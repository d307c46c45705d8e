import type { Field } from "@app/form"
import { identity } from "effect"
import type { HTMLInputAutoCompleteAttribute, ReactNode } from "react"
import { boxStyle, Frame } from "./frame.tsx"
import { type Labelled, useControl } from "./use-control.ts"

// With type="email" the browser trims and rewrites the value, which makes the caret jump.
const attributes = {
  text: { type: "text" },
  email: { type: "text", inputMode: "email", autoCapitalize: "none", spellCheck: false },
  tel: { type: "tel" },
  password: { type: "password" },
  decimal: { type: "text", inputMode: "decimal" },
} as const

interface Props extends Labelled {
  readonly field: Field<string>
  readonly type?: keyof typeof attributes
  readonly autoComplete?: HTMLInputAutoCompleteAttribute
  readonly autoFocus?: boolean
}

export const TextInput = ({
  field,
  type = "text",
  autoComplete = "off",
  autoFocus = false,
  ...labelled
}: Props): ReactNode => {
  const control = useControl(field, identity)
  return (
    <Frame {...labelled} control={control}>
      <input
        {...control.wiring}
        {...attributes[type]}
        autoComplete={autoComplete}
        autoFocus={autoFocus}
        value={control.value}
        onChange={(event) => field.set(event.target.value)}
        className={boxStyle}
      />
    </Frame>
  )
}
