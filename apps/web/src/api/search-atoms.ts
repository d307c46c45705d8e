import type { Topic } from "@app/domain/app-changes"
import type { Count, Cursor, Search } from "@app/domain/search/search"
import { Atom, Result } from "@effect-atom/atom-react"
import { type Effect, Option } from "effect"
import type { Client } from "./api.ts"
import { query as liveQuery } from "./calls.ts"
import type { CallError } from "./call-error.ts"
import { type Page, type PagedAtom, pagedQuery } from "./paged-query.ts"

const pageSize = 50

interface SearchCalls<Item> {
  readonly page: (api: Client, search: Search) => Effect.Effect<Page<Item, Cursor>, CallError>
  readonly count: (api: Client, search: { query: string }) => Effect.Effect<Count, CallError>
}

export interface SearchAtoms<Item> {
  readonly pages: (query: string) => PagedAtom<Item, Cursor, CallError>
  readonly count: (query: string) => Atom.Atom<Result.Result<Count, CallError>>
  readonly typed: Atom.Writable<Option.Option<string>>
  /** Follows `typed` after a pause, once its answer is there. The old rows stay until then. */
  readonly answered: Atom.Atom<Option.Option<string>>
  /** Keeps one search's rows loaded and current, for the way back to the list. */
  readonly keep: Atom.Writable<unknown, string>
}

/** @public */
export const searchAtoms = <Item>(
  topics: ReadonlyArray<Topic>,
  calls: SearchCalls<Item>,
): SearchAtoms<Item> => {
  const pages = Atom.family((query: string) =>
    pagedQuery(topics, (api, cursor: Option.Option<Cursor>) =>
      calls.page(api, { query, cursor, limit: pageSize }),
    ),
  )
  const count = Atom.family((query: string) =>
    liveQuery(topics, (api) => calls.count(api, { query })),
  )

  const typed = Atom.make(Option.none<string>())
  const paused = Atom.debounce(typed, "150 millis")
  const answered = Atom.readable((get) =>
    get(paused).pipe(
      Option.filter((query) => Result.isNotInitial(get(pages(query)))),
      Option.orElse(() => Option.flatten(get.self<Option.Option<string>>())),
    ),
  )
  const keep = Atom.keepAlive(Atom.fnSync((query: string, get) => get.mount(pages(query))))

  return { pages, count, typed, answered, keep }
}
