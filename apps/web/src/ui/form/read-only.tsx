import { Boolean } from "effect"
import { constVoid } from "effect/Function"
import { type ReactNode, useLayoutEffect, useRef } from "react"

/** Disables the inputs inside. That takes the focus from them, so it is given back afterwards. */
export const ReadOnly = ({
  when,
  children,
}: {
  readonly when: boolean
  readonly children: ReactNode
}): ReactNode => {
  const lastFocused = useRef<HTMLElement>(null)
  useLayoutEffect(
    () =>
      Boolean.match(!when && document.activeElement === document.body, {
        onTrue: () => lastFocused.current?.focus(),
        onFalse: constVoid,
      }),
    [when],
  )
  return (
    <fieldset
      role="none"
      disabled={when}
      className="contents"
      onFocus={({ target }) => (lastFocused.current = target)}
    >
      {children}
    </fieldset>
  )
}
