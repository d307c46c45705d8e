// Kept for code that an earlier release scaffolded.
import { maxQueryLength } from "@app/domain/search/search"
import type { SearchSchemaInput } from "@tanstack/react-router"
import { Boolean } from "effect"
import type { ReactNode } from "react"
import { RecordList } from "../records/record-list.tsx"
import type { SearchAtoms } from "./search-atoms.ts"

/** @deprecated Use `listParams` from `records/list-params.ts`. */
export const searchInUrl = ({
  query = "",
}: { query?: string } & SearchSchemaInput): { query: string } => ({
  query: query.slice(0, maxQueryLength),
})

interface SearchListProps<Item> {
  readonly label: string
  readonly atoms: SearchAtoms<Item>
  readonly query: string
  readonly searchable?: boolean
  readonly empty: ReactNode
  readonly noMatch?: (query: string) => ReactNode
  readonly children: (items: ReadonlyArray<Item>) => ReactNode
}

/** @deprecated Use `RecordList` from `records/record-list.tsx`. */
export const SearchList = <Item extends { readonly id: string }>({
  label,
  atoms,
  query,
  searchable = true,
  ...props
}: SearchListProps<Item>): ReactNode => (
  <RecordList
    {...props}
    list={atoms.list}
    params={{ query }}
    searchLabel={Boolean.match(searchable, { onTrue: () => label, onFalse: () => "" })}
    filters={{}}
    sortLabels={{}}
  />
)
