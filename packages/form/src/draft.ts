import { Boolean, type Equivalence, Option } from "effect"

/** All that a form remembers about one value. */
export interface Draft<V> {
  readonly value: V
  readonly saved: V
  /** What the running submit holds; otherwise the same as `saved`. */
  readonly sent: V
  readonly touched: boolean
  readonly showsError: boolean
  readonly conflicted: boolean
  readonly serverError: Option.Option<string>
  readonly checkError: Option.Option<string>
}

const noErrors = { showsError: false, serverError: Option.none(), checkError: Option.none() }

export const make = <V>(value: V): Draft<V> => ({
  value,
  saved: value,
  sent: value,
  touched: false,
  conflicted: false,
  ...noErrors,
})

export const edit = <V>(draft: Draft<V>, value: V): Draft<V> =>
  Boolean.match(value === draft.value, {
    onTrue: () => draft,
    onFalse: () => ({
      ...draft,
      ...noErrors,
      value,
      conflicted: draft.conflicted && value !== draft.saved,
    }),
  })

export const blur = <V>(draft: Draft<V>): Draft<V> => ({
  ...draft,
  touched: true,
  showsError: true,
})

export const send = <V>(draft: Draft<V>): Draft<V> => ({
  ...blur(draft),
  sent: draft.value,
  serverError: Option.none(),
})

export const commit = <V>(draft: Draft<V>): Draft<V> => ({ ...draft, saved: draft.sent })

export const rollBack = <V>(draft: Draft<V>): Draft<V> => ({ ...draft, sent: draft.saved })

export const reset = <V>(draft: Draft<V>): Draft<V> => ({ ...make(draft.saved), sent: draft.sent })

export const keepMine = <V>(draft: Draft<V>): Draft<V> => ({ ...draft, conflicted: false })

/** The server judged what was sent, so its error doesn't apply to text typed since. */
export const reject = <V>(draft: Draft<V>, message: string): Draft<V> => ({
  ...draft,
  serverError: Option.liftPredicate(message, () => draft.value === draft.sent),
})

export const dispute = <V>(draft: Draft<V>, disputed: boolean): Draft<V> => ({
  ...draft,
  conflicted: draft.conflicted || disputed,
})

/** A three-way merge. A record that holds what was sent is our own save, seen before its reply. */
export const rebase = <V>(
  draft: Draft<V>,
  theirs: V,
  same: Equivalence.Equivalence<V>,
  edited: boolean,
): Draft<V> => {
  const agreed = (saved: V) => ({ ...draft, saved, sent: saved, conflicted: false })
  const outcomes: ReadonlyArray<readonly [applies: boolean, next: Draft<V>]> = [
    [same(theirs, draft.saved), draft],
    [same(theirs, draft.sent), agreed(draft.sent)],
    [same(theirs, draft.value), agreed(draft.value)],
    [!edited, { ...make(theirs), touched: draft.touched }],
  ]
  return outcomes.find(([applies]) => applies)?.[1] ?? dispute(agreed(theirs), true)
}
