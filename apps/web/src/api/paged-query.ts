import type { Topic } from "@app/domain/app-changes"
import type { Key } from "@app/domain/changes/keys"
import { Atom, type Result } from "@effect-atom/atom-react"
import { Effect, Option } from "effect"
import type { Client } from "./api.ts"
import { type Call, call, live } from "./calls.ts"
import { retried } from "./retried.ts"

export interface Page<Item, Cursor> {
  readonly items: ReadonlyArray<Item>
  readonly nextCursor: Option.Option<Cursor>
  /** What a search offers when it has no items. */
  readonly similar?: ReadonlyArray<Item>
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
  const readPages = (count: number, cursor: Option.Option<Cursor>): Call<Page<Item, Cursor>, E> =>
    retried(call((api) => send(api, cursor))).pipe(
      Effect.filterOrElse(
        (page) => count === 1 || Option.isNone(page.nextCursor),
        (page) =>
          Effect.map(readPages(count - 1, page.nextCursor), (rest) => ({
            ...rest,
            items: [...page.items, ...rest.items],
          })),
      ),
    )

  const pageCount = Atom.make(1)
  const pages = live(keys, (get) => readPages(get(pageCount), Option.none()))
  return Atom.writable(pages.read, (context) => context.set(pageCount, context.get(pageCount) + 1))
}
