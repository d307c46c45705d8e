import { Result, useAtom } from "@effect-atom/atom-react"
import { Array, Option } from "effect"
import { type ReactNode, useLayoutEffect, useRef } from "react"
import type { CallError } from "../api/call-error.ts"
import type { PagedAtom } from "../api/paged-query.ts"
import { Button } from "../ui/button.tsx"
import { Show } from "../ui/show.tsx"
import { Remote } from "./remote.tsx"

interface RemoteListProps<Item> {
  readonly atom: PagedAtom<Item, unknown, CallError>
  readonly empty: ReactNode
  /** Marks each item, or its link, with `data-result`. */
  readonly children: (items: ReadonlyArray<Item>) => ReactNode
}

/** The last "Show more" goes while it has the focus, which then moves to the first item that it brought. */
const useFocusAfterLastPage = (hasMore: boolean) => {
  const list = useRef<HTMLDivElement>(null)
  const shownBefore = useRef(Option.none<number>())
  useLayoutEffect(() => {
    const items = Array.fromIterable(
      list.current?.querySelectorAll<HTMLElement>("[data-result]") ?? [],
    )
    const next = shownBefore.current.pipe(
      Option.filter(() => document.activeElement === document.body),
      Option.flatMap((index) => Array.get(items, Math.min(index, items.length - 1))),
    )
    Option.getOrNull(next)?.focus()
    shownBefore.current = Option.none()
  }, [hasMore])
  const noteShown = (count: number) => {
    shownBefore.current = Option.some(count)
  }
  return [list, noteShown] as const
}

export const RemoteList = <Item,>({ atom, empty, children }: RemoteListProps<Item>): ReactNode => {
  const [result, showMore] = useAtom(atom)
  const hasMore = Option.exists(Result.value(result), ({ nextCursor }) => Option.isSome(nextCursor))
  const [list, noteShown] = useFocusAfterLastPage(hasMore)
  return (
    <Remote atom={atom}>
      {({ items }) => (
        <div ref={list} className="flex flex-col gap-3">
          {Array.match(items, { onEmpty: () => empty, onNonEmpty: children })}
          <Show when={hasMore}>
            <Button
              className="self-center"
              busy={result.waiting}
              onClick={() => {
                noteShown(items.length)
                showMore()
              }}
            >
              Show more
            </Button>
          </Show>
        </div>
      )}
    </Remote>
  )
}
