import { productName } from "@app/domain/product"
import type { ReactNode } from "react"

const widths = { wide: "max-w-none", narrow: "max-w-3xl", slim: "max-w-lg" }

// A page that loads in place moves no focus, so keyboards and screen readers are sent to its top.
const takeFocus = (heading: HTMLElement | null) => heading?.focus({ preventScroll: true })

interface PageProps {
  readonly title: string
  readonly width?: keyof typeof widths
  readonly back?: ReactNode
  readonly description?: ReactNode
  readonly actions?: ReactNode
  readonly children: ReactNode
}

export const Page = (props: PageProps): ReactNode => (
  <div className={`mx-auto flex w-full flex-col gap-5 ${widths[props.width ?? "wide"]}`}>
    <title>{`${props.title} · ${productName}`}</title>
    <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
      <div className="max-w-full">
        {props.back}
        <h1 ref={takeFocus} tabIndex={-1} className="text-2xl font-semibold tracking-tight">
          {props.title}
        </h1>
        <p className="mt-1 text-muted empty:hidden">{props.description}</p>
      </div>
      <div className="flex flex-wrap gap-2 empty:hidden">{props.actions}</div>
    </div>
    {props.children}
  </div>
)
