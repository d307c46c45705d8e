import type { Condition } from "@app/domain/search/listing"
import type { ReactNode } from "react"

/** What a filter's editor is given by the bar. */
export interface Editing {
  readonly label: string
  readonly apply: (condition: Condition) => void
}

/** How one field is filtered: the words on its chip, and the form that sets it. */
export interface FilterControl<C> {
  readonly label: string
  readonly describe: (condition: C) => ReactNode
  readonly edit: (condition: C, editing: Editing) => ReactNode
}

export type Controls<Filter, Field extends keyof Filter> = {
  readonly [K in Field]: FilterControl<Filter[K]>
}

/** A filter of the listing that has no control, or one of another type, doesn't compile. */
export type Filters<Listing extends { readonly Filter: { readonly Type: object } }> = Controls<
  Listing["Filter"]["Type"],
  keyof Listing["Filter"]["Type"] & string
>

export type AnyOf<Value> = { readonly in: ReadonlyArray<Value | null> } | undefined

export type Between<Value> =
  { readonly from?: Value | undefined; readonly to?: Value | undefined } | undefined
