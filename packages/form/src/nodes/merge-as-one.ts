import { Boolean, Data, Option } from "effect"
import { constVoid } from "effect/Function"
import * as State from "./cell-state.ts"
import type { FieldState, Status } from "./handles.ts"
import { isDirty, type Node, type Place, type Tracked } from "./node.ts"
import type { Get } from "./store.ts"

// A group that merges as one. Half of my address and half of theirs would be nobody's address.

/** Where both sides changed the group and still differ, all of mine stays, and is in conflict. */
export const rebaseAsOne = (group: Node, theirs: unknown, now: Get): boolean => {
  const mine = group.read(now)
  const changed = group.rebase(theirs)
  const dispute = () => {
    group.write(mine)
    group
      .cells(now)
      .forEach((cell) => cell.update((state) => State.dispute(state, now(cell.dirty))))
  }
  Boolean.match(changed && isDirty(group, now), { onTrue: dispute, onFalse: constVoid })
  return changed
}

export const keepMineIn = (node: Node, now: Get): void =>
  node.cells(now).forEach((cell) => cell.update(State.keepMine))

type Conflict = Pick<FieldState<unknown, unknown>, "conflict" | "whole">

const noConflict: Conflict = { conflict: Option.none(), whole: Option.none() }

/** The choice is offered once: by the first field of the group that is in conflict. */
export const conflictIn = (
  whole: Place["whole"],
  cell: Tracked,
  { conflict }: Status<unknown>,
  get: Get,
): Conflict =>
  Option.match(Option.zipLeft(whole, conflict), {
    onNone: () => ({ ...noConflict, conflict }),
    onSome: (group) => {
      const cells = group().cells(get)
      const side = (name: "value" | "saved") =>
        Data.array(cells.map(({ state }) => get(state)[name]))
      const versions = Data.struct({ mine: side("value"), theirs: side("saved") })
      return Boolean.match(cells.find(({ state }) => get(state).conflicted) === cell, {
        onTrue: () => ({ conflict, whole: Option.some(versions) }),
        onFalse: () => noConflict,
      })
    },
  })
