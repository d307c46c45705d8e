import type { ReactNode } from "react"

export interface Fact {
  readonly label: string
  readonly value: ReactNode
  /** For long text, which takes a row of its own. */
  readonly wide?: boolean
}

export const Facts = ({ facts }: { readonly facts: ReadonlyArray<Fact> }): ReactNode => (
  <dl className="grid grid-cols-[repeat(auto-fit,minmax(min(11rem,100%),1fr))] gap-x-6 gap-y-4">
    {facts.map(({ label, value, wide }) => (
      <div key={label} data-wide={wide} className="data-[wide=true]:col-span-full">
        <dt className="text-xs font-medium text-muted">{label}</dt>
        <dd className="mt-0.5 whitespace-pre-line">{value}</dd>
      </div>
    ))}
  </dl>
)
