import type { Schema } from "effect"

export type Literal = string | number | boolean

/** Whether a type takes any text or any number, and not just some literals. */
export type IsOpen<P extends PropertyKey> =
  Partial<Record<P, unknown>> extends Record<P, unknown> ? true : false

export type NullIn<I> = [Extract<I, null | undefined>] extends [never] ? never : null

/** What the inputs hold for an encoded type. A number is held as text, and absent text as blank. */
export type Held<I> = HeldAs<NonNullable<I>, NullIn<I>>

type HeldAs<P, Null> = [P] extends [string] | [number]
  ? IsOpen<P & PropertyKey> extends true
    ? [P] extends [never]
      ? null
      : string
    : P | Null
  : [P] extends [Literal]
    ? P | Null
    : [P] extends [File]
      ? File | null
      : [P] extends [ReadonlyArray<infer Row>]
        ? ReadonlyArray<Held<Row>>
        : HeldFields<P> | Null

type HeldFields<P> = { readonly [K in keyof P]-?: Held<P[K]> }

/** What a form can start from: an encoded value, or what `blank` gives. */
export type Initial<I> = Held<I> | I

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never

/** Whether a struct's type has several members, or one that may be absent and has a tag. */
export type IsChoice<P, Null> =
  true extends IsUnion<P>
    ? true
    : [P, null] extends [{ readonly _tag: string }, Null]
      ? true
      : false

/** An encoded type in which each choice may be `null`. */
type Undecided<I, P = NonNullable<I>> = [P] extends [boolean] | [File]
  ? I
  : [P] extends [string] | [number]
    ? IsOpen<P & PropertyKey> extends true
      ? I
      : I | null
    : [P] extends [Literal]
      ? I | null
      : [P] extends [ReadonlyArray<infer Row>]
        ? ([Row] extends [Literal] ? P : ReadonlyArray<Undecided<Row>>) | Exclude<I, P>
        : UndecidedFields<I> | (true extends IsUnion<P> ? null : never)

type UndecidedFields<P> = { readonly [K in keyof P]: K extends "_tag" ? P[K] : Undecided<P[K]> }

export interface Unchosen<S extends Schema.Schema.Any> extends Schema.Schema<
  S["Type"],
  Undecided<S["Encoded"]>,
  S["Context"]
> {
  readonly from: S
}
