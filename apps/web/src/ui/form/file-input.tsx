import type { Field } from "@app/form"
import { Option } from "effect"
import { constVoid } from "effect/Function"
import { type ReactNode, useEffect, useRef } from "react"
import { Show } from "../show.tsx"
import { boxStyle, Frame } from "./frame.tsx"
import { RemoveFileButton } from "./remove-file-button.tsx"
import { type Labelled, useControl } from "./use-control.ts"

interface Props extends Labelled {
  readonly field: Field<File | null>
  /** What the browser's dialog offers first. The schema has the rule. */
  readonly accept?: string
}

const listOf = (file: File | null) => {
  const transfer = new DataTransfer()
  Option.match(Option.fromNullable(file), {
    onNone: constVoid,
    onSome: (some) => transfer.items.add(some),
  })
  return transfer.files
}

export const FileInput = ({ field, accept, ...labelled }: Props): ReactNode => {
  const control = useControl(field, (file) => file?.name ?? "")
  const input = useRef<HTMLInputElement>(null)
  // React can't control a file input, which has to follow a reset and survive being hidden.
  useEffect(() => {
    Object.assign(input.current ?? {}, { files: listOf(control.value) })
  }, [control.value])
  const remove = () => {
    field.set(null)
    input.current?.focus()
  }
  return (
    <Frame {...labelled} control={control}>
      <div className="flex gap-1">
        <input
          {...control.wiring}
          ref={input}
          type="file"
          accept={accept}
          disabled={labelled.disabled}
          onChange={(event) => {
            field.set(event.target.files?.item(0) ?? null)
            field.blur()
          }}
          className={`${boxStyle} min-w-0 pl-0 file:mr-3 file:h-full file:rounded-l-lg file:bg-raised file:px-3 file:font-medium`}
        />
        <Show when={control.value !== null}>
          <RemoveFileButton disabled={labelled.disabled} onClick={remove} />
        </Show>
      </div>
    </Frame>
  )
}
