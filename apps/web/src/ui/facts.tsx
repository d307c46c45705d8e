import type { ReactNode } from "react"

export interface Fact {
  readonly label: string
  readonly value: ReactNode
}

export const Facts = ({ facts }: { readonly facts: ReadonlyArray<Fact> }): ReactNode => (
  <dl className="grid grid-cols-[repeat(auto-fit,minmax(min(11rem,100%),1fr))] gap-x-6 gap-y-4">
    {facts.map(({ label, value }) => (
      <div key={label}>
        <dt className="text-xs font-medium text-muted">{label}</dt>
        <dd className="mt-0.5 whitespace-pre-line">{value}</dd>
      </div>
    ))}
  </dl>
)
