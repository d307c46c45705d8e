import type { Field } from "@app/form"
import { identity } from "effect"
import type { ReactNode } from "react"
import { boxStyle, Frame } from "./frame.tsx"
import { type Labelled, useControl } from "./use-control.ts"

interface Props extends Labelled {
  readonly field: Field<string>
  readonly placeholder?: string
}

export const TextArea = ({ field, placeholder, ...labelled }: Props): ReactNode => {
  const control = useControl(field, identity)
  return (
    <div className="col-span-full">
      <Frame {...labelled} control={control}>
        <textarea
          {...control.wiring}
          placeholder={placeholder}
          disabled={labelled.disabled}
          value={control.value}
          onChange={(event) => field.set(event.target.value)}
          className={`${boxStyle} field-sizing-content h-auto max-h-96 min-h-24 py-2`}
        />
      </Frame>
    </div>
  )
}
