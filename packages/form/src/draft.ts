import { Array, Boolean, type Effect, type Equivalence, Option } from "effect"
import type { Get } from "./store.ts"

export interface ServerError {
  readonly message: string
  /** Whether the other fields that it depends on still hold what the server judged. */
  readonly stands: (get: Get) => boolean
}

export interface Objection {
  readonly message: string
  /** Runs the check again, for the same value. */
  readonly again: Effect.Effect<void>
}

/** All that a form remembers about one value. */
export interface Draft<V> {
  readonly value: V
  readonly saved: V
  /** What the running submit holds; otherwise the same as `saved`. */
  readonly sent: V
  readonly touched: boolean
  readonly showsError: boolean
  readonly conflicted: boolean
  readonly serverError: Option.Option<ServerError>
  readonly checkError: Option.Option<Objection>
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

export const reveal = <V>(draft: Draft<V>): Draft<V> => ({ ...draft, showsError: true })

export const blur = <V>(draft: Draft<V>): Draft<V> => ({ ...reveal(draft), touched: true })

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
export const reject = <V>(draft: Draft<V>, error: ServerError): Draft<V> => ({
  ...draft,
  serverError: Boolean.match(draft.value === draft.sent, {
    onTrue: () => Option.some(error),
    onFalse: Option.none,
  }),
})

export const dispute = <V>(draft: Draft<V>, disputed: boolean): Draft<V> => ({
  ...draft,
  conflicted: draft.conflicted || disputed,
})

const agreed = <V>(draft: Draft<V>, saved: V) => ({
  ...draft,
  saved,
  sent: saved,
  conflicted: false,
})

const changed = <V>(draft: Draft<V>, theirs: V, edited: boolean): Draft<V> =>
  Boolean.match(edited, {
    onTrue: () => dispute(agreed(draft, theirs), true),
    onFalse: () => ({ ...make(theirs), touched: draft.touched }),
  })

/** A three-way merge. A record that holds what was sent is our own save, seen before its reply. */
export const rebase = <V>(
  draft: Draft<V>,
  theirs: V,
  same: Equivalence.Equivalence<V>,
  edited: boolean,
): Draft<V> =>
  Boolean.match(same(theirs, draft.saved), {
    onTrue: () => draft,
    onFalse: () =>
      Option.match(
        Array.findFirst([draft.sent, draft.value], (ours) => same(theirs, ours)),
        { onSome: (ours) => agreed(draft, ours), onNone: () => changed(draft, theirs, edited) },
      ),
  })
