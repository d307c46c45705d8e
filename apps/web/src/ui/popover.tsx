import { Boolean, Function } from "effect"
import { type ReactNode, type ToggleEvent, useLayoutEffect, useRef } from "react"

interface PopoverProps {
  readonly label: string
  readonly onClose: () => void
  readonly children: ReactNode
}

const margin = 16

/**
 * A native popover under its parent, open for as long as it is rendered. Escape or a click outside
 * asks to close it.
 */
export const Popover = ({ label, onClose, children }: PopoverProps): ReactNode => {
  const ref = useRef<HTMLDivElement>(null)

  useLayoutEffect(() => {
    const popover = ref.current
    const { left = 0, bottom = 0 } = popover?.parentElement?.getBoundingClientRect() ?? {}
    popover?.showPopover()
    const room = document.body.clientWidth - (popover?.offsetWidth ?? 0) - margin
    popover?.style.setProperty("inset", `${bottom + scrollY}px auto auto ${Math.min(left, room)}px`)
    popover?.querySelector<HTMLElement>("input, button")?.focus()
  }, [])

  const toggled = ({ newState }: ToggleEvent) =>
    Boolean.match(newState === "closed", { onTrue: onClose, onFalse: Function.constVoid })

  return (
    <div
      ref={ref}
      popover="auto"
      role="dialog"
      aria-label={label}
      onToggle={toggled}
      className="card absolute z-10 mt-1.5 w-72 p-1.5 text-ink shadow-lg"
    >
      {children}
    </div>
  )
}
