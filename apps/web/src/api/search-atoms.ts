// Kept for code that an earlier release scaffolded.
import type { Topic } from "@app/domain/app-changes"
import type { Count, Cursor, Search } from "@app/domain/search/search"
import type { Atom, Result } from "@effect-atom/atom-react"
import { type Effect, Schema } from "effect"
import { type ListAtoms, listAtoms } from "../records/list-atoms.ts"
import type { Client } from "./api.ts"
import type { CallError } from "./call-error.ts"
import type { Page, PagedAtom } from "./paged-query.ts"

interface SearchCalls<Item> {
  readonly page: (api: Client, search: Search) => Effect.Effect<Page<Item, Cursor>, CallError>
  readonly count: (api: Client, search: { query: string }) => Effect.Effect<Count, CallError>
}

/** @deprecated Use `ListAtoms`. */
export interface SearchAtoms<Item> {
  readonly list: ListAtoms<Item, object, never>
  readonly pages: (query: string) => PagedAtom<Item, Cursor, CallError>
  readonly count: (query: string) => Atom.Atom<Result.Result<Count, CallError>>
}

const NoFilter = Schema.Object.pipe(Schema.filter((filter) => Object.keys(filter).length === 0))

/** @deprecated Use `listAtoms` from `records/list-atoms.ts`. */
export const searchAtoms = <Item>(
  topics: ReadonlyArray<Topic>,
  calls: SearchCalls<Item>,
): SearchAtoms<Item> => {
  const list = listAtoms<Item, object, object, never>(
    topics,
    { Filter: NoFilter, sorts: [], sortedBy: "" },
    {
      page: (api, { query, cursor, limit }) => calls.page(api, { query, cursor, limit }),
      count: (api, { query }) => calls.count(api, { query }),
    },
  )
  return { list, pages: (query) => list.pages({ query }), count: (query) => list.count({ query }) }
}
