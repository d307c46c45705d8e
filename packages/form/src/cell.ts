import { Atom } from "@effect-atom/atom-react"
import { Array, Boolean, type Equivalence, Option } from "effect"
import * as Draft from "./draft.ts"
import type { Controls, Status } from "./handles.ts"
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

const onlyIf = <A>(holds: boolean, value: () => Option.Option<A>): Option.Option<A> =>
  Boolean.match(holds, { onTrue: value, onFalse: Option.none })

export const makeCell = <V>(
  { registry, issues }: Pick<Place, "registry" | "issues">,
  initial: V,
  { equals, same }: Comparisons<V>,
): Cell<V> => {
  const draft = Atom.make(Draft.make(initial))
  const isDirty = ({ value, saved }: Draft.Draft<V>) => !equals(value, saved)

  const firstIssue = (get: Get) =>
    Boolean.match(get(draft).conflicted, {
      onTrue: () => Option.some({ message: "Choose which value to keep." }),
      onFalse: () => Array.head(issues(get)),
    })

  const status = (get: Get): Status<V> => {
    const current = get(draft)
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
    draft,
    now: () => registry.get(draft),
    issues,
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

const always = () => true

/** What a field's handle and a list's have in common. */
export const controlsOf = <V>(cell: Cell<V>): Controls => ({
  blur: () => cell.update(Draft.blur),
  keepMine: () => cell.update(Draft.keepMine),
  setServerError: (message, stands = always) =>
    cell.update((draft) => Draft.reject(draft, { message, stands })),
})
