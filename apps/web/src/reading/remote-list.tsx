import { useAtom } from "@effect-atom/atom-react"
import { Array, Option } from "effect"
import type { ReactNode } from "react"
import { Button } from "../ui/button.tsx"
import { Show } from "../ui/show.tsx"
import type { CallError } from "../api/call-error.ts"
import type { PagedAtom } from "../api/paged-query.ts"
import { Remote } from "./remote.tsx"

interface RemoteListProps<Item> {
  readonly atom: PagedAtom<Item, unknown, CallError>
  readonly empty: ReactNode
  readonly children: (items: ReadonlyArray<Item>) => ReactNode
}

export const RemoteList = <Item,>({ atom, empty, children }: RemoteListProps<Item>): ReactNode => {
  const [result, showMore] = useAtom(atom)
  return (
    <Remote atom={atom}>
      {({ items, nextCursor }) => (
        <>
          {Array.match(items, { onEmpty: () => empty, onNonEmpty: children })}
          <Show when={Option.isSome(nextCursor)}>
            <Button className="self-center" busy={result.waiting} onClick={() => showMore()}>
              Show more
            </Button>
          </Show>
        </>
      )}
    </Remote>
  )
}
