import type { Sort } from "@app/domain/search/listing"
import { type Count, maxQueryLength } from "@app/domain/search/search"
import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Boolean, Option } from "effect"
import { FunnelX, SearchX } from "lucide-react"
import type { ReactNode } from "react"
import { RemoteList } from "../reading/remote-list.tsx"
import { Button } from "../ui/button.tsx"
import { EmptyState } from "../ui/empty-state.tsx"
import { Notice } from "../ui/notice.tsx"
import { SearchBox } from "../ui/search-box.tsx"
import { Show } from "../ui/show.tsx"
import type { TableControls } from "../ui/table.tsx"
import { useListKeys } from "../ui/use-list-keys.ts"
import { FilterBar } from "./filters/filter-bar.tsx"
import type { Controls } from "./filters/filter-control.ts"
import type { ListAtoms } from "./list-atoms.ts"
import { type ListParams, sortParam } from "./list-params.ts"
import type { Selectable } from "./selection/action.ts"
import { useSelection } from "./selection/use-selection.tsx"
import { SortSelect } from "./sort-select.tsx"
import { useListView } from "./use-list-view.ts"

const describeCount = ({ count, more }: Count, isNarrowed: boolean) => {
  const plus = Boolean.match(more, { onTrue: () => "+", onFalse: () => "" })
  const matches = Boolean.match(count === 1, { onTrue: () => "match", onFalse: () => "matches" })
  const noun = Boolean.match(isNarrowed, { onTrue: () => matches, onFalse: () => "in all" })
  return `${count.toLocaleString()}${plus} ${noun}`
}

const nothingMatches = (query: string) => (
  <EmptyState icon={SearchX} title={`Nothing matches “${query}”`}>
    Check the spelling, or try fewer words.
  </EmptyState>
)

const usualSort = (sortedBy: string): Sort =>
  Boolean.match(sortedBy === "newest", {
    onTrue: () => ({ field: "createdAt", direction: "desc" }),
    onFalse: () => ({ field: sortedBy, direction: "asc" }),
  })

const nothingToSelect: Selectable<unknown> = { nouns: ["", ""], nameOf: () => "", actions: [] }

interface RecordListProps<Row, Filter, Field extends string> {
  readonly list: ListAtoms<Row, Filter, Field>
  /** From the URL, which the list's controls write to. */
  readonly params: ListParams
  /** Without one, the list has no search box. */
  readonly searchLabel?: string | undefined
  readonly filters: NoInfer<Controls<Filter, keyof Filter & string>>
  readonly sortLabels: NoInfer<Readonly<Record<Field, string>>>
  readonly selectable?: NoInfer<Selectable<Row>>
  /** For a list that has no records at all. */
  readonly empty: ReactNode
  readonly noMatch?: ((query: string, similar: ReadonlyArray<Row>) => ReactNode) | undefined
  /** For the near records that a search offers beside its matches. */
  readonly alsoNear?: (similar: ReadonlyArray<Row>) => ReactNode
  readonly children: (rows: ReadonlyArray<Row>, controls: TableControls<Row, Field>) => ReactNode
}

/** A feature's list: its search, filters, sort, count and selection, around a table of its own. */
export const RecordList = <
  Row extends { readonly id: string },
  Filter extends object,
  Field extends string,
>(
  props: RecordListProps<Row, Filter, Field>,
): ReactNode => {
  const { list, searchLabel = "", selectable = nothingToSelect, noMatch = nothingMatches } = props
  const { request, dropped, shown, change, clearFilters } = useListView(list, props.params)
  const { query, filter } = list.read(shown).request
  const isFiltered = Object.keys(filter).length > 0
  const sort = request.sort ?? usualSort(list.sortedBy)

  const count = useAtomValue(list.count(shown))
  const page = Result.value(useAtomValue(list.pages(shown)))
  const { items = [], similar = [], alsoSimilar = [] } = { ...Option.getOrUndefined(page) }
  const { checkboxes, bar } = useSelection<Row>(selectable, items)
  const onKeyDown = useListKeys(Option.as(page, query))

  // Below a page that goes on, nobody would see them.
  const isLong = Option.exists(page, ({ nextCursor }) => Option.isSome(nextCursor))
  const near = <Show when={alsoSimilar.length > 0}>{props.alsoNear?.(alsoSimilar)}</Show>

  const nothingPasses = (
    <EmptyState
      icon={FunnelX}
      title="Nothing matches these filters"
      action={<Button onClick={clearFilters}>Clear the filters</Button>}
    >
      Widen or remove one, to see more.
    </EmptyState>
  )
  const empty = (
    <Show when={!isFiltered} otherwise={nothingPasses}>
      <Show when={query === ""} otherwise={noMatch(query, similar)}>
        {props.empty}
      </Show>
    </Show>
  )

  return (
    <div className="flex flex-col gap-3" onKeyDown={onKeyDown}>
      <Show when={dropped.length > 0}>
        <Notice
          tone="warning"
          action={<Button onClick={() => void change({}, { replace: true })}>Dismiss</Button>}
        >
          This list can't use part of its address, so that was dropped: {dropped.join(", ")}.
        </Notice>
      </Show>
      <Show when={searchLabel !== ""}>
        <SearchBox
          label={searchLabel}
          maxLength={maxQueryLength}
          query={request.query}
          onSearch={(typed) => change({ query: typed }, { replace: true })}
        />
      </Show>
      <div className="flex flex-wrap items-center gap-2">
        <FilterBar
          controls={props.filters}
          filter={request.filter}
          accepts={(changed) => list.read(changed).dropped.length === 0}
          onChange={(changed) => void change(changed)}
        />
        <p aria-live="polite" className="ml-auto min-h-4 px-1 text-xs text-muted">
          {Result.getOrElse(
            Result.map(count, (counted) => describeCount(counted, isFiltered || query !== "")),
            () => "",
          )}
        </p>
        <SortSelect
          fields={list.sorts}
          labels={props.sortLabels}
          sort={sort}
          onChange={(param) => void change({ sort: param })}
        />
      </div>
      {bar}
      <Show when={isLong}>{near}</Show>
      <RemoteList atom={list.pages(shown)} empty={empty}>
        {(rows) =>
          props.children(rows, {
            sorting: { sort, onSort: (next) => void change({ sort: sortParam(next) }) },
            checkboxes,
          })
        }
      </RemoteList>
      <Show when={!isLong}>{near}</Show>
    </div>
  )
}
