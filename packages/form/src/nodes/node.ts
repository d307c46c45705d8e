import type { Atom, Registry } from "@effect-atom/atom-react"
import { type Either, type Option, Predicate, type SchemaAST } from "effect"
import type { CellState } from "./cell-state.ts"
import type { Status } from "./handles.ts"
import type { Issue } from "../schema/sentences.ts"
import { type Get, once } from "./store.ts"

export type Issues = (get: Get) => ReadonlyArray<Issue>

/** How to hold one schema. It builds a node for each value. */
export interface Plan {
  readonly ast: SchemaAST.AST
  /** Plans of one shape differ only in their rules, so the nodes of one can serve the other. */
  readonly shape: string
  readonly parts: Readonly<Record<string, Plan>>
  readonly blank: unknown
  /** From the encoded value to what the inputs hold. What is missing is blank. */
  readonly hold: (encoded: unknown) => unknown
  /** A field's value for the text that names it, as an option's does. */
  readonly fromText?: (text: string) => unknown
  readonly encode: (held: unknown) => unknown
  /** The decoded value, or what is wrong with it. A branch leaves out what its parts report. */
  readonly check: (held: unknown) => Either.Either<unknown, ReadonlyArray<Issue>>
  readonly build: (place: Place, initial: unknown) => Node
}

export interface Place {
  readonly registry: Registry.Registry
  /** The plan of the latest render, whose rules may be newer than the node. */
  readonly plan: (get: Get) => Plan
  /** What the rules of enclosing schemas have against this node. */
  readonly issues: Issues
  /** The enclosing group that merges as one. */
  readonly whole: Option.Option<() => Node>
}

export const placeOfPart = (parent: Place, name: string, part: Plan, issues: Issues): Place => ({
  ...parent,
  issues,
  plan: (get) => parent.plan(get).parts[name] ?? part,
})

/** Which of its values a node is read for. Without `secrets`, passwords and files are left out. */
export interface View {
  readonly side: "value" | "saved"
  readonly secrets: boolean
}

export const current: View = { side: "value", secrets: true }

/** The untyped side of a handle. */
export interface Node {
  readonly handle: object
  readonly read: (get: Get, view?: View) => unknown
  readonly write: (value: unknown) => void
  /** Answers whether the other side changed anything. */
  readonly rebase: (theirs: unknown) => boolean
  readonly reset: () => void
  /** In schema order, without removed rows and inactive union members. */
  readonly cells: (get: Get) => ReadonlyArray<Tracked>
}

export interface Tracked {
  readonly state: Atom.Atom<CellState<unknown>>
  readonly now: () => CellState<unknown>
  readonly dirty: Atom.Atom<boolean>
  readonly issues: Issues
  readonly status: (get: Get) => Status<unknown>
  readonly update: (change: <V>(state: CellState<V>) => CellState<V>) => void
}

export const isDirty = (node: Node, get: Get): boolean =>
  node.cells(get).some((cell) => get(cell.dirty))

// A group's handle is a plain record of its fields, with no room for a way back to its node.
const cellsOf = new WeakMap<object, () => ReadonlyArray<Tracked>>()

export const register = <N extends Node>({ registry }: Place, node: N): N => {
  cellsOf.set(node.handle, () => node.cells(once(registry)))
  return node
}

/** The cells behind a handle, or behind a record of handles that was put together by hand. */
export const cellsIn = (handles: object): ReadonlyArray<Tracked> =>
  cellsOf.get(handles)?.() ?? Object.values(handles).filter(Predicate.isObject).flatMap(cellsIn)
