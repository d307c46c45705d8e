import type { Topic } from "@app/domain/app-changes"
import type { Key } from "@app/domain/changes/keys"
import { Atom, type Result } from "@effect-atom/atom-react"
import { Effect, Option } from "effect"
import type { Client } from "./api.ts"
import { call, live } from "./calls.ts"
import { retried } from "./retried.ts"

export interface Page<Item, Cursor> {
  readonly items: ReadonlyArray<Item>
  readonly nextCursor: Option.Option<Cursor>
  /** What a search offers when it has no items. */
  readonly similar?: ReadonlyArray<Item>
  /** What it offers beside its items. */
  readonly alsoSimilar?: ReadonlyArray<Item>
}

export type PagedAtom<Item, Cursor, E> = Atom.Writable<Result.Result<Page<Item, Cursor>, E>, void>

/**
 * A list that grows by a page each time that the atom is written. Every read starts from the top,
 * so a row that has moved is never shown twice or skipped.
 */
export const pagedQuery = <Item, Cursor, E>(
  keys: ReadonlyArray<Key<Topic>>,
  send: (api: Client, cursor: Option.Option<Cursor>) => Effect.Effect<Page<Item, Cursor>, E>,
): PagedAtom<Item, Cursor, E> => {
  const readPage = (cursor: Option.Option<Cursor>) => retried(call((api) => send(api, cursor)))

  const readPages = Effect.fnUntraced(function* (count: number) {
    let list = yield* readPage(Option.none())
    for (let read = 1; read < count && Option.isSome(list.nextCursor); read += 1) {
      const next = yield* readPage(list.nextCursor)
      list = { ...next, items: [...list.items, ...next.items] }
    }
    return list
  })

  const pageCount = Atom.make(1)
  const pages = live(keys, (get) => readPages(get(pageCount)))
  return Atom.writable(pages.read, (context) => context.set(pageCount, context.get(pageCount) + 1))
}
