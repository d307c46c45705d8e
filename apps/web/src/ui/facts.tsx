import type { ReactNode } from "react"

export interface Fact {
  readonly label: string
  readonly value: ReactNode
  /** Takes a row of its own, as does a value with an element that is marked `data-wide`. */
  readonly wide?: boolean
}

export const Facts = ({ facts }: { readonly facts: ReadonlyArray<Fact> }): ReactNode => (
  <dl className="grid grid-cols-[repeat(auto-fit,minmax(min(11rem,100%),1fr))] gap-x-6 gap-y-4">
    {facts.map(({ label, value, wide }) => (
      <div
        key={label}
        data-wide={wide}
        className="min-w-0 has-data-wide:col-span-full data-[wide=true]:col-span-full"
      >
        <dt className="text-xs font-medium text-muted">{label}</dt>
        <dd className="mt-0.5 whitespace-pre-line">{value}</dd>
      </div>
    ))}
  </dl>
)
