import { useAtomSet, useAtomValue } from "@effect-atom/atom-react"
import { useNavigate } from "@tanstack/react-router"
import { Option, Record } from "effect"
import { useEffect } from "react"
import { parseSearch, stringifySearch } from "../shell/url.ts"
import { useListPlace } from "../ui/list-places.ts"
import type { ListAtoms } from "./list-atoms.ts"
import type { ListParams, ReadParams } from "./list-params.ts"

interface ListView<Filter, Field extends string> extends ReadParams<Filter, Field> {
  /** The view whose rows are on the page. It follows the URL once the new rows have come. */
  readonly shown: ListParams
  /** Sets these parameters and keeps the others. An empty one is removed. */
  readonly change: (params: ListParams, options?: { readonly replace: true }) => Promise<void>
  readonly clearFilters: () => void
}

/** Ties a list to the URL, so that a view is a bookmark and Back returns to it. */
export const useListView = <Row, Filter, Field extends string>(
  list: ListAtoms<Row, Filter, Field>,
  params: ListParams,
): ListView<Filter, Field> => {
  const navigate = useNavigate()
  const read = list.read(params)
  const asked = stringifySearch(params)
  const shown = Option.getOrElse(useAtomValue(list.answered), () => asked)
  const setAsked = useAtomSet(list.asked)
  const keep = useAtomSet(list.keep)

  useListPlace(stringifySearch(read.kept))
  useEffect(() => setAsked(Option.some(asked)), [setAsked, asked])
  useEffect(() => keep(shown), [keep, shown])

  const open = (search: ListParams, options = {}) =>
    navigate({ to: ".", search: list.read(search).kept, resetScroll: false, ...options })

  return {
    ...read,
    shown: parseSearch(shown),
    change: (changed, options) => open({ ...read.kept, ...changed }, options),
    clearFilters: () =>
      void open(Record.filter(read.kept, (_, name) => !name.startsWith("filter."))),
  }
}
