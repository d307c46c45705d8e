import { Option } from "effect"
import { useState } from "react"

interface Typed {
  readonly text: string
  /** What the field holds for that text. */
  readonly value: string
}

/**
 * For an input whose text isn't its field's value. Gives what was typed for as long as the field
 * holds what that meant, and otherwise the field's own value as `shown`.
 */
export const useTyped = (
  value: string,
  shown: string,
): readonly [string, (typed: Typed) => void] => {
  const [typed, setTyped] = useState<Typed>()
  const text = Option.fromNullable(typed).pipe(
    Option.filter((last) => last.value === value),
    Option.match({ onNone: () => shown, onSome: (last) => last.text }),
  )
  return [text, setTyped]
}
