import { Array, Boolean, Effect, type Equivalence, Option } from "effect"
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
export interface CellState<V> {
  readonly value: V
  readonly saved: V
  /** What the running submit holds; otherwise the same as `saved`. */
  readonly sent: V
  readonly touched: boolean
  readonly showsError: boolean
  readonly conflicted: boolean
  readonly serverError: Option.Option<ServerError>
  readonly checkError: Option.Option<Objection>
  /** Ends once the input has finished work on the value. */
  readonly ready: Effect.Effect<void>
}

const noErrors = { showsError: false, serverError: Option.none(), checkError: Option.none() }

export const make = <V>(value: V): CellState<V> => ({
  value,
  saved: value,
  sent: value,
  touched: false,
  conflicted: false,
  ready: Effect.void,
  ...noErrors,
})

export const edit = <V>(state: CellState<V>, value: V): CellState<V> =>
  Boolean.match(value === state.value, {
    onTrue: () => state,
    onFalse: () => ({
      ...state,
      ...noErrors,
      value,
      conflicted: state.conflicted && value !== state.saved,
    }),
  })

export const reveal = <V>(state: CellState<V>): CellState<V> => ({ ...state, showsError: true })

export const blur = <V>(state: CellState<V>): CellState<V> => ({ ...reveal(state), touched: true })

export const send = <V>(state: CellState<V>): CellState<V> => ({
  ...blur(state),
  sent: state.value,
  serverError: Option.none(),
})

export const commit = <V>(state: CellState<V>): CellState<V> => ({ ...state, saved: state.sent })

export const rollBack = <V>(state: CellState<V>): CellState<V> => ({ ...state, sent: state.saved })

export const reset = <V>(state: CellState<V>): CellState<V> => ({
  ...make(state.saved),
  sent: state.sent,
})

export const keepMine = <V>(state: CellState<V>): CellState<V> => ({ ...state, conflicted: false })

/** The server judged what was sent, so its error doesn't apply to text typed since. */
export const reject = <V>(state: CellState<V>, error: ServerError): CellState<V> => ({
  ...state,
  serverError: Boolean.match(state.value === state.sent, {
    onTrue: () => Option.some(error),
    onFalse: Option.none,
  }),
})

export const dispute = <V>(state: CellState<V>, disputed: boolean): CellState<V> => ({
  ...state,
  conflicted: state.conflicted || disputed,
})

const agreed = <V>(state: CellState<V>, saved: V) => ({
  ...state,
  saved,
  sent: saved,
  conflicted: false,
})

const changed = <V>(state: CellState<V>, theirs: V, edited: boolean): CellState<V> =>
  Boolean.match(edited, {
    onTrue: () => dispute(agreed(state, theirs), true),
    onFalse: () => ({ ...make(theirs), touched: state.touched }),
  })

/** A three-way merge. A record that holds what was sent is our own save, seen before its reply. */
export const rebase = <V>(
  state: CellState<V>,
  theirs: V,
  same: Equivalence.Equivalence<V>,
  edited: boolean,
): CellState<V> =>
  Boolean.match(same(theirs, state.saved), {
    onTrue: () => state,
    onFalse: () =>
      Option.match(
        Array.findFirst([state.sent, state.value], (ours) => same(theirs, ours)),
        { onSome: (ours) => agreed(state, ours), onNone: () => changed(state, theirs, edited) },
      ),
  })
