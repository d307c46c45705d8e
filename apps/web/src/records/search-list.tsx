import { type Count, maxQueryLength } from "@app/domain/search/search"
import { Result, useAtomSet, useAtomValue } from "@effect-atom/atom-react"
import { type SearchSchemaInput, useNavigate } from "@tanstack/react-router"
import { Boolean, Option } from "effect"
import { SearchX } from "lucide-react"
import { type ReactNode, useEffect } from "react"
import { EmptyState } from "../ui/empty-state.tsx"
import { useListPlace } from "../ui/list-places.ts"
import { SearchBox } from "../ui/search-box.tsx"
import { Show } from "../ui/show.tsx"
import { useListKeys } from "../ui/use-list-keys.ts"
import { RemoteList } from "../reading/remote-list.tsx"
import type { SearchAtoms } from "../api/search-atoms.ts"

/** A list route's `validateSearch`. @public */
export const searchInUrl = ({
  query = "",
}: { query?: string } & SearchSchemaInput): { query: string } => ({
  query: query.slice(0, maxQueryLength),
})

const describeCount = ({ count, more }: Count, query: string) => {
  const plus = Boolean.match(more, { onTrue: () => "+", onFalse: () => "" })
  const matches = Boolean.match(count === 1, { onTrue: () => "match", onFalse: () => "matches" })
  const noun = Boolean.match(query === "", { onTrue: () => "in all", onFalse: () => matches })
  return `${count.toLocaleString("en")}${plus} ${noun}`
}

const nothingMatches = (query: string) => (
  <EmptyState icon={SearchX} title={`Nothing matches “${query}”`}>
    Check the spelling, or try fewer words.
  </EmptyState>
)

interface SearchListProps<Item> {
  readonly label: string
  readonly atoms: SearchAtoms<Item>
  /** From the URL, which the search box writes to. */
  readonly query: string
  readonly searchable?: boolean
  /** For a list that has no records at all. */
  readonly empty: ReactNode
  readonly noMatch?: (query: string) => ReactNode
  readonly children: (items: ReadonlyArray<Item>) => ReactNode
}

export const SearchList = <Item,>(props: SearchListProps<Item>): ReactNode => {
  const { label, atoms, query, searchable = true, noMatch = nothingMatches } = props
  const navigate = useNavigate()
  const setTyped = useAtomSet(atoms.typed)
  const keep = useAtomSet(atoms.keep)
  const answered = useAtomValue(atoms.answered)
  const shown = Option.getOrElse(answered, () => query)
  const count = useAtomValue(atoms.count(shown))
  const rows = Result.value(useAtomValue(atoms.pages(shown)))
  const onKeyDown = useListKeys(Option.as(rows, shown))

  useListPlace(query)
  useEffect(() => setTyped(Option.some(query)), [setTyped, query])
  useEffect(() => keep(shown), [keep, shown])

  return (
    <div className="flex flex-col gap-3" onKeyDown={onKeyDown}>
      <Show when={searchable}>
        <SearchBox
          label={label}
          maxLength={maxQueryLength}
          query={query}
          onSearch={(query) => navigate({ to: ".", search: { query }, replace: true })}
        />
      </Show>
      <p aria-live="polite" className="min-h-4 px-1 text-xs text-muted">
        {Result.getOrElse(
          Result.map(count, (counted) => describeCount(counted, shown)),
          () => "",
        )}
      </p>
      <RemoteList
        atom={atoms.pages(shown)}
        empty={
          <Show when={shown === ""} otherwise={noMatch(shown)}>
            {props.empty}
          </Show>
        }
      >
        {props.children}
      </RemoteList>
    </div>
  )
}
