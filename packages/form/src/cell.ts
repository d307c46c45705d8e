import { Atom } from "@effect-atom/atom-react"
import { Array, type Equivalence, Option } from "effect"
import * as Draft from "./draft.ts"
import type { Status } from "./handles.ts"
import type { Place, Tracked } from "./node.ts"
import { derive, type Get } from "./store.ts"

/** The one writable atom behind a leaf's value, a union's kind or a list's order. */
export interface Cell<V> extends Tracked {
  readonly draft: Atom.Atom<Draft.Draft<V>>
  readonly status: (get: Get) => Status<V>
  readonly update: (change: (draft: Draft.Draft<V>) => Draft.Draft<V>) => void
  readonly rebase: (theirs: V, editedBelow: boolean) => boolean
}

interface Comparisons<V> {
  readonly equals: Equivalence.Equivalence<V>
  /** Whether two values would be stored alike. */
  readonly same: Equivalence.Equivalence<V>
}

export const makeCell = <V>(
  { registry, issues }: Place,
  initial: V,
  { equals, same }: Comparisons<V>,
): Cell<V> => {
  const draft = Atom.make(Draft.make(initial))
  const isDirty = ({ value, saved }: Draft.Draft<V>) => !equals(value, saved)

  const firstIssue = (get: Get) =>
    Option.liftPredicate("Choose which value to keep.", () => get(draft).conflicted).pipe(
      Option.orElse(() => Option.map(Array.head(issues(get)), ({ message }) => message)),
    )

  const status = (get: Get): Status<V> => {
    const current = get(draft)
    const dirty = isDirty(current)
    return {
      dirty,
      touched: current.touched,
      conflict: Option.liftPredicate(current.saved, () => current.conflicted),
      error: Option.liftPredicate(current, ({ showsError }) => showsError).pipe(
        Option.flatMap(() => firstIssue(get)),
        Option.orElse(() => current.serverError),
        Option.orElse(() => Option.filter(current.checkError, () => dirty)),
      ),
    }
  }

  return {
    draft,
    status,
    dirty: derive((get) => isDirty(get(draft))),
    update: (change) => registry.update(draft, change),
    rebase: (theirs, editedBelow) =>
      registry.modify(draft, (current) => [
        !same(theirs, current.saved) && !same(theirs, current.sent),
        Draft.rebase(current, theirs, same, editedBelow || isDirty(current)),
      ]),
  }
}
