import { type ReactNode, useId } from "react"

interface FieldSectionProps {
  readonly title: string
  readonly action?: ReactNode
  readonly children: ReactNode
}

/** A named group of inputs, in two columns where there is room. @public */
export const FieldGroup = ({ title, action, children }: FieldSectionProps): ReactNode => {
  const titleId = useId()
  return (
    <div role="group" aria-labelledby={titleId} className="@container col-span-full">
      <div className="mb-3 flex min-h-9 flex-wrap items-center justify-between gap-x-3">
        <p id={titleId} className="text-base font-semibold">
          {title}
        </p>
        {action}
      </div>
      <div className="grid gap-x-5 @lg:grid-cols-2">{children}</div>
    </div>
  )
}

export const FieldSection = (props: FieldSectionProps): ReactNode => (
  <div className="card px-4 pt-3 pb-1 sm:px-6 sm:pt-4">
    <FieldGroup {...props} />
  </div>
)
