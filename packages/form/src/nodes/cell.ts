import { Atom } from "@effect-atom/atom-react"
import { Array, Boolean, type Equivalence, Option } from "effect"
import * as State from "./cell-state.ts"
import type { Controls, Status } from "./handles.ts"
import type { Place, Tracked } from "./node.ts"
import { derive, type Get } from "./store.ts"

/** The one writable atom behind a leaf's value, a union's kind or a list's order. */
export interface Cell<V> extends Tracked {
  readonly state: Atom.Atom<State.CellState<V>>
  readonly status: (get: Get) => Status<V>
  readonly update: (change: (state: State.CellState<V>) => State.CellState<V>) => void
  readonly rebase: (theirs: V, editedBelow: boolean) => boolean
}

interface Comparisons<V> {
  readonly equals: Equivalence.Equivalence<V>
  /** Whether two values would be stored alike. */
  readonly same: Equivalence.Equivalence<V>
}

const onlyIf = <A>(holds: boolean, value: () => Option.Option<A>): Option.Option<A> =>
  Boolean.match(holds, { onTrue: value, onFalse: Option.none })

export const makeCell = <V>(
  { registry, issues }: Pick<Place, "registry" | "issues">,
  initial: V,
  { equals, same }: Comparisons<V>,
): Cell<V> => {
  const state = Atom.make(State.make(initial))
  const isDirty = ({ value, saved }: State.CellState<V>) => !equals(value, saved)

  const firstIssue = (get: Get) =>
    Boolean.match(get(state).conflicted, {
      onTrue: () => Option.some({ message: "Choose which value to keep." }),
      onFalse: () => Array.head(issues(get)),
    })

  const status = (get: Get): Status<V> => {
    const current = get(state)
    const dirty = isDirty(current)
    const error = onlyIf(current.showsError, () => firstIssue(get)).pipe(
      Option.orElse(() => Option.filter(current.serverError, ({ stands }) => stands(get))),
      Option.orElse(() => onlyIf(dirty, () => current.checkError)),
    )
    return {
      dirty,
      touched: current.touched,
      conflict: onlyIf(current.conflicted, () => Option.some(current.saved)),
      error: Option.map(error, ({ message }) => message),
    }
  }

  return {
    state,
    now: () => registry.get(state),
    issues,
    status,
    dirty: derive((get) => isDirty(get(state))),
    update: (change) => registry.update(state, change),
    rebase: (theirs, editedBelow) =>
      registry.modify(state, (current) => [
        !same(theirs, current.saved) && !same(theirs, current.sent),
        State.rebase(current, theirs, same, editedBelow || isDirty(current)),
      ]),
  }
}

const always = () => true

/** What a field's handle and a list's have in common. */
export const controlsOf = <V>(cell: Cell<V>): Controls => ({
  blur: () => cell.update(State.blur),
  keepMine: () => cell.update(State.keepMine),
  setServerError: (message, stands = always) =>
    cell.update((state) => State.reject(state, { message, stands })),
})
