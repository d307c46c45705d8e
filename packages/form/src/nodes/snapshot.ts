import { Boolean, Match, Predicate, Record } from "effect"
import * as State from "./cell-state.ts"
import type { Plan, Tracked } from "./node.ts"
import type { Get } from "./store.ts"

/** What a form holds, and what it started from. The two show which fields were edited. */
export interface Snapshot {
  readonly saved: unknown
  readonly value: unknown
  /** While a conflict is open: whether each cell, in order, is in one. */
  readonly conflicts?: ReadonlyArray<boolean> | undefined
  /** Once it has been submitted: its `newId`, which the server may know by now. */
  readonly sentAs?: string | undefined
}

/** `known`, with what it lacks taken from `fresh`. */
const complete = (known: unknown, fresh: unknown): unknown =>
  Match.value({ known, fresh }).pipe(
    Match.when({ known: Predicate.isUndefined }, () => fresh),
    Match.when({ known: isPlain, fresh: isPlain }, (both) =>
      Record.union(both.known, both.fresh, complete),
    ),
    Match.orElse(() => known),
  )

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Predicate.isRecord(value) && !(value instanceof File)

/** Fits what another version of a form held to this one. A field that it lacks starts as usual. */
export const fitTo = (plan: Plan, snapshot: Snapshot, initial: unknown): Snapshot => ({
  ...snapshot,
  saved: plan.hold(complete(snapshot.saved, initial)),
  value: plan.hold(complete(snapshot.value, initial)),
})

export const conflictsIn = (cells: ReadonlyArray<Tracked>, get: Get): Snapshot["conflicts"] => {
  const conflicts = cells.map(({ state }) => get(state).conflicted)
  return Boolean.match(conflicts.includes(true), {
    onTrue: () => conflicts,
    onFalse: () => undefined,
  })
}

/** If the form has gained or lost fields since, any edit may be the one, so each is asked about. */
export const reopenConflicts = (
  cells: ReadonlyArray<Tracked>,
  conflicts: ReadonlyArray<boolean>,
  get: Get,
): void =>
  cells.forEach((cell, at) => {
    const conflicted = Boolean.match(conflicts.length === cells.length, {
      onTrue: () => conflicts[at] === true,
      onFalse: () => conflicts.includes(true) && get(cell.dirty),
    })
    cell.update((state) => State.dispute(state, conflicted))
  })
