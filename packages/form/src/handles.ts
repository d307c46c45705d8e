import type { Option } from "effect"
import type { Store } from "./store.ts"

/** What one input holds. `null` is a choice not yet made. */
export type Primitive = string | boolean | null

// Setters are properties, not methods: TypeScript compares a method's parameters both ways.
export interface Value<in out I> {
  readonly get: () => I
  readonly set: (value: I) => void
}

export interface Status<out I> {
  readonly error: Option.Option<string>
  readonly dirty: boolean
  readonly touched: boolean
  /** The other side's value, when a newer record changed what was also edited here. */
  readonly conflict: Option.Option<I>
}

interface Resolvable {
  readonly keepMine: () => void
  readonly takeTheirs: () => void
}

export interface FieldState<out I, out A> extends Status<I> {
  readonly value: I
  readonly decoded: Option.Option<A>
}

export interface Field<in out I, out A = unknown> extends Value<I>, Resolvable {
  readonly state: Store<FieldState<I, A>>
  readonly blur: () => void
  readonly setServerError: (message: string) => void
  readonly setCheckError: (message: Option.Option<string>) => void
}

export interface Row<out F> {
  readonly key: number
  readonly fields: F
}

export interface ListState<out I, out F> extends Status<ReadonlyArray<I>> {
  readonly rows: ReadonlyArray<Row<F>>
}

export interface List<in out I, out F> extends Value<ReadonlyArray<I>>, Resolvable {
  readonly state: Store<ListState<I, F>>
  readonly rows: () => ReadonlyArray<F>
  readonly append: (row: I) => void
  readonly insert: (index: number, row: I) => void
  readonly remove: (index: number) => void
  readonly move: (from: number, to: number) => void
}

/** Not exported from the package, so that `Member` is the only way to a member's fields. */
export const members = Symbol("members")

export interface Union<in out I, in out Kind, out Members> extends Value<I> {
  readonly kind: Field<Kind, Kind>
  readonly [members]: Members
}
