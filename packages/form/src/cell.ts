import { Atom } from "@effect-atom/atom-react"
import { Array, type Equivalence, Option } from "effect"
import * as Draft from "./draft.ts"
import type { Status } from "./handles.ts"
import type { Place, Tracked } from "./node.ts"
import type { Get } from "./store.ts"

/** The one writable atom behind a leaf's value, a union's kind or a list's order. */
interface Cell<V> extends Tracked {
  readonly draft: Atom.Atom<Draft.Draft<V>>
  readonly status: (get: Get) => Status<V>
  readonly update: (change: (draft: Draft.Draft<V>) => Draft.Draft<V>) => void
}

export const makeCell = <V>(
  { registry, issues }: Place,
  initial: V,
  equals: Equivalence.Equivalence<V>,
): Cell<V> => {
  const draft = Atom.writable(
    () => Draft.make(initial),
    (context, next: Draft.Draft<V>) => {
      context.setSelf(next)
    },
  )

  const firstIssue = (get: Get, { conflicted }: Draft.Draft<V>) =>
    Option.liftPredicate("Choose which value to keep.", () => conflicted).pipe(
      Option.orElse(() => Option.map(Array.head(issues(get)), ({ message }) => message)),
    )

  const status = (get: Get): Status<V> => {
    const current = get(draft)
    return {
      error: Option.liftPredicate(current, ({ showsError }) => showsError).pipe(
        Option.flatMap(() => firstIssue(get, current)),
        Option.orElse(() => current.serverError),
        Option.orElse(() => current.checkError),
      ),
      dirty: !equals(current.value, current.saved),
      touched: current.touched,
      conflict: Option.liftPredicate(current.saved, () => current.conflicted),
    }
  }

  return {
    draft,
    status,
    dirty: Atom.readable((get) => !equals(get(draft).value, get(draft).saved)),
    update: (change) => {
      registry.update(draft, change)
    },
  }
}
