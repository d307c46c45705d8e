import { Boolean } from "effect"
import { LoaderCircle } from "lucide-react"
import type { ComponentProps, MouseEvent, ReactNode } from "react"
import { Show } from "./show.tsx"

const looks = {
  plain: "button",
  primary: "button button-primary",
  danger: "button button-danger",
  quiet: "button button-quiet",
}

interface ButtonProps extends ComponentProps<"button"> {
  readonly look?: keyof typeof looks
  readonly busy?: boolean
}

const ignore = (event: MouseEvent) => event.preventDefault()

/** A busy button ignores clicks but isn't `disabled`, which would drop the keyboard's focus. */
export const Button = ({
  look = "plain",
  busy = false,
  className = "",
  onClick,
  children,
  ...props
}: ButtonProps): ReactNode => (
  <button
    type="button"
    className={`${looks[look]} ${className}`}
    aria-disabled={busy}
    onClick={Boolean.match(busy, { onTrue: () => ignore, onFalse: () => onClick })}
    {...props}
  >
    <Show when={busy}>
      <LoaderCircle className="motion-safe:animate-spin" />
    </Show>
    {children}
  </button>
)
