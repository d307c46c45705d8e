import type { Effect, Option } from "effect"
import type { Get, Store } from "./store.ts"

// Setters are properties, not methods: TypeScript compares a method's parameters both ways.
// `I` is what the inputs hold. `E` is the schema's encoded side, which a setter takes as well.
export interface Value<in out I, in E = never> {
  readonly get: () => I
  readonly set: (value: I | E) => void
}

/** A field, a list, a union, or a group of them. */
export type Handles =
  | { readonly get: () => unknown; readonly set: (value: never) => void }
  | { readonly [key: string]: Handles }

export interface Status<out I> {
  readonly error: Option.Option<string>
  readonly dirty: boolean
  readonly touched: boolean
  /** The other side's value, when a newer record changed what was also edited here. */
  readonly conflict: Option.Option<I>
}

export interface Controls {
  readonly blur: () => void
  readonly keepMine: () => void
  readonly setServerError: (message: string, stands?: (get: Get) => boolean) => void
}

interface Resolvable extends Controls {
  readonly takeTheirs: () => void
}

export interface Versions<out A> {
  readonly mine: A
  readonly theirs: A
}

export interface FieldState<out I, out A> extends Status<I> {
  readonly value: I
  readonly decoded: Option.Option<A>
  /** When the conflict is about a group that merges as one: what each side has in its fields. */
  readonly whole: Option.Option<Versions<ReadonlyArray<unknown>>>
}

export interface Field<in out I, out A = unknown> extends Value<I>, Resolvable {
  readonly state: Store<FieldState<I, A>>
  /** Whether its schema takes `null` or `undefined`, so that a choice can be taken back. */
  readonly optional: boolean
  /** The value that an option's text stands for, such as 12 for "12". Empty text is no choice. */
  readonly fromText: (text: string) => I
  readonly setCheckError: (message: Option.Option<string>, again?: Effect.Effect<void>) => void
  /** A submit waits for this first, as for an upload that will set the value. */
  readonly delaySubmit: (until: Effect.Effect<void>) => void
  /** Keeps this field out of drafts. A `Redacted` and a file are kept out without it. */
  readonly conceal: () => void
}

/** Text whose schema takes `null`, which is held as blank. */
export interface NullableText<out A> extends Field<string, A> {
  readonly set: (value: string | null) => void
}

declare const rowKey: unique symbol

export interface Row<out F> {
  readonly key: number & { readonly [rowKey]: "a row's key" }
  readonly fields: F
}

/** A row's position. Its key is a number too, and must not pass for one. */
type Index = number & { readonly [rowKey]?: "an index" }

export interface ListState<out I, out F> extends Status<ReadonlyArray<I>> {
  readonly rows: ReadonlyArray<Row<F>>
}

export interface List<in out I, out F, in E = never>
  extends Value<ReadonlyArray<I>, ReadonlyArray<E>>, Resolvable {
  readonly state: Store<ListState<I, F>>
  /** What the rows hold. Unlike `state`, it changes with each keystroke in them. */
  readonly values: Store<ReadonlyArray<I>>
  readonly rows: () => ReadonlyArray<F>
  readonly append: (row: I | E) => void
  readonly appendBlank: () => void
  readonly insert: (index: Index, row: I | E) => void
  readonly remove: (index: Index) => void
  readonly move: (from: Index, to: Index) => void
  /** Adds the option that this text stands for, or removes it. Their order is no change. */
  readonly toggle: (text: string) => void
}

/** Not exported from the package, so that `Member` is the only way to a member's fields. */
export const members = Symbol("members")

export interface Union<in out I, in out Kind, out Members, in E = never> extends Value<I, E> {
  readonly kind: Field<Kind, Kind>
  readonly [members]: Members
}

/** A group that may be absent. Its fields keep their text, unchecked, while it is. */
export interface Optional<in out I, out F, in E = never> extends Value<I | null, E> {
  readonly present: Field<boolean, boolean>
  readonly fields: F
}
