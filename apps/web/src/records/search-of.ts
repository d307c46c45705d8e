import { Atom } from "@effect-atom/atom-react"
import { Option } from "effect"
import type { Candidate, Source } from "../ui/form/use-search.ts"
import type { ListAtoms } from "./list-atoms.ts"

/** The half of a picker's source that searches a list. */
export const searchOf = <Row, Id>(
  list: Pick<ListAtoms<Row, unknown, string>, "pages">,
  candidateOf: (row: Row) => Candidate<Id>,
): Omit<Source<Id>, "nameOf"> => ({
  search: Atom.family((query: string) =>
    Atom.mapResult(list.pages({ query }), ({ items, similar = [] }) =>
      [...items, ...similar].map(candidateOf),
    ),
  ),
  hasMore: Atom.family((query: string) =>
    Atom.mapResult(list.pages({ query }), ({ nextCursor }) => Option.isSome(nextCursor)),
  ),
})
