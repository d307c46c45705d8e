import type { List } from "@app/form"
import type { ReactNode } from "react"
import { Notes } from "./notes.tsx"
import { useListControl } from "./use-control.ts"

interface Props<I> {
  readonly list: List<I, unknown>
  /** Puts the rows into words, for when someone else has added or removed some too. */
  readonly describe: (rows: ReadonlyArray<I>) => string
}

/** The error and the conflict of a list itself, such as "Add at least one." */
export const ListNotes = <I,>({ list, describe }: Props<I>): ReactNode => (
  <div className="col-span-full">
    <Notes {...useListControl(list, describe).notes} />
  </div>
)
