import type { Atom, Registry } from "@effect-atom/atom-react"
import type { Draft } from "./draft.ts"
import type { Status } from "./handles.ts"
import type { Issues } from "./issues.ts"
import type { Get } from "./store.ts"

/** How to hold one schema. It is made once, and builds a node for each value. */
export interface Plan {
  readonly blank: unknown
  readonly build: (place: Place, initial: unknown) => Node
}

export interface Place {
  readonly registry: Registry.Registry
  /** What the rules of enclosing schemas have against this node. */
  readonly issues: Issues
}

/** The untyped side of a handle. */
export interface Node {
  readonly handle: unknown
  readonly read: (get: Get) => unknown
  readonly write: (value: unknown) => void
  /** Answers whether the other side changed anything. */
  readonly rebase: (theirs: unknown) => boolean
  readonly reset: () => void
  /** In schema order, without removed rows and inactive union members. */
  readonly cells: (get: Get) => ReadonlyArray<Tracked>
}

export interface Tracked {
  readonly dirty: Atom.Atom<boolean>
  readonly status: (get: Get) => Status<unknown>
  readonly update: (change: <V>(draft: Draft<V>) => Draft<V>) => void
}

export const isDirty = (node: Node, get: Get): boolean =>
  node.cells(get).some((cell) => get(cell.dirty))
