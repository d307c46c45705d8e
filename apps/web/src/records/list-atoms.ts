import type { Topic } from "@app/domain/app-changes"
import type { Count, Cursor } from "@app/domain/search/search"
import { Atom, Result } from "@effect-atom/atom-react"
import { type Effect, Option, Struct } from "effect"
import type { Client } from "../api/api.ts"
import type { CallError } from "../api/call-error.ts"
import { query } from "../api/calls.ts"
import { type Page, type PagedAtom, pagedQuery } from "../api/paged-query.ts"
import { parseSearch, stringifySearch } from "../shell/url.ts"
import {
  type Listing,
  type ListParams,
  type ListRequest,
  type ReadParams,
  readParams,
} from "./list-params.ts"

const pageSize = 50

const hasCome = (result: Result.Result<unknown, unknown>) => Result.isNotInitial(result)

interface Paging {
  readonly cursor: Option.Option<Cursor>
  readonly limit: number
}

interface ListCalls<Row, Request> {
  readonly page: (
    api: Client,
    search: Request & Paging,
  ) => Effect.Effect<Page<Row, Cursor>, CallError>
  readonly count: (api: Client, search: Omit<Request, "sort">) => Effect.Effect<Count, CallError>
}

export interface ListAtoms<Row, Filter, Field extends string> {
  readonly sorts: ReadonlyArray<Field>
  readonly sortedBy: string
  readonly read: (params: ListParams) => ReadParams<Filter, Field>
  readonly pages: (params: ListParams) => PagedAtom<Row, Cursor, CallError>
  readonly count: (params: ListParams) => Atom.Atom<Result.Result<Count, CallError>>
  /** The URL's query, which changes with each key that is typed. */
  readonly asked: Atom.Writable<Option.Option<string>>
  /** Follows `asked` after a pause, once its answer is there. The old rows stay until then. */
  readonly answered: Atom.Atom<Option.Option<string>>
  /** Keeps one view's rows loaded and current, for the way back to the list. */
  readonly keep: Atom.Writable<unknown, string>
}

/** The live rows and count of each view of a list. */
export const listAtoms = <Row, Filter, Encoded, Field extends string>(
  topics: ReadonlyArray<Topic>,
  listing: Listing<Filter, Encoded, Field>,
  calls: ListCalls<Row, ListRequest<NoInfer<Filter>, NoInfer<Field>>>,
): ListAtoms<Row, Filter, Field> => {
  const read = (params: ListParams) => readParams(listing, params)
  const requestAt = (search: string) => read(parseSearch(search)).request

  // A family tells objects apart by reference, so these go by the URL's text.
  const pagesAt = Atom.family((search: string) =>
    pagedQuery(topics, (api, cursor: Option.Option<Cursor>) =>
      calls.page(api, { ...requestAt(search), cursor, limit: pageSize }),
    ),
  )
  const countAt = Atom.family((search: string) =>
    query(topics, (api) => calls.count(api, Struct.omit(requestAt(search), "sort"))),
  )
  const pages = (params: ListParams) => pagesAt(stringifySearch(params))
  const count = (params: ListParams) => countAt(stringifySearch({ ...params, sort: "" }))

  const asked = Atom.make(Option.none<string>())
  const paused = Atom.debounce(asked, "150 millis")
  const answered = Atom.readable((get) =>
    get(paused).pipe(
      Option.filter((search) =>
        [get(pagesAt(search)), get(count(parseSearch(search)))].every(hasCome),
      ),
      Option.orElse(() => Option.flatten(get.self<Option.Option<string>>())),
    ),
  )
  const keep = Atom.keepAlive(
    Atom.fnSync((search: string, get) => {
      get.mount(pagesAt(search))
      get.mount(count(parseSearch(search)))
    }),
  )

  return { ...Struct.pick(listing, "sorts", "sortedBy"), read, pages, count, asked, answered, keep }
}
