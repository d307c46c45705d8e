import type { Field, List, Primitive, Union } from "./handles.ts"

/**
 * The handles for a schema. It steps one key at a time, and only into the keys that are used.
 * Inferring through `Readonly` spares the compiler that mapped type at each key.
 */
export type Fields<S> = S extends { readonly fields: Readonly<infer F> }
  ? { readonly [K in keyof F]: Fields<F[K]> }
  : S extends { readonly Encoded: Primitive; readonly Type: unknown }
    ? Field<S["Encoded"], S["Type"]>
    : S extends { readonly value: infer Item; readonly Encoded: ReadonlyArray<infer I> }
      ? List<I, Fields<Item>>
      : S extends { readonly members: unknown; readonly Encoded: infer I }
        ? Union<I, KindOf<I>, Members<MemberOf<S>>>
        : S extends { readonly from: infer From }
          ? Fields<From>
          : Unsupported

type KindOf<I> = I extends { readonly _tag: infer Kind } ? Kind : null

type MemberOf<S> = S extends { readonly members: ReadonlyArray<infer M> } ? MemberOf<M> : S

type Members<M> = {
  readonly [
    S in M as S extends { readonly Encoded: infer I } ? KindOf<I> & string : never
  ]: Fields<S>
}

/** Fits no input. `never` would fit them all. */
interface Unsupported {
  readonly unsupported: "A form holds text, booleans, literals, structs, arrays and tagged unions."
}
