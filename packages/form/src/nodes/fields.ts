import type { Option, Schema } from "effect"
import type { Field, List, NullableText, Optional, Union } from "./handles.ts"
import type { Held, IsChoice, Literal, NullIn } from "../schema/held.ts"
import type { At, FieldsOf, MemberOf, RowOf, TypeOf } from "../schema/parts.ts"

/** The handles for a schema. It steps one key at a time, and only into the keys that are used. */
export type Fields<S> = Handle<Schema.Schema.Encoded<S>, Schema.Schema.Type<S>, S>

type Handle<I, A, S, P = NonNullable<I>> = [P] extends [Literal | File]
  ? [string, null] extends [P, I]
    ? [P] extends [string]
      ? NullableText<A>
      : Field<Held<I>, A>
    : Field<Held<I>, A>
  : [P] extends [ReadonlyArray<infer Row>]
    ? List<Held<Row>, Part<Row, RowOf<S>, At<Present<A>, number>>, Row>
    : IsChoice<P, NullIn<I>> extends true
      ? Union<Held<I>, KindOf<P> | NullIn<I>, Members<P, Present<A>, S>, I>
      : [NullIn<I>] extends [never]
        ? Group<P, A, FieldsOf<S>>
        : Optional<Held<P>, Group<P, Present<A>, FieldsOf<S>>, I>

type Part<I, S, Otherwise> = Handle<I, TypeOf<S, Otherwise>, S>

// As a plain mapped type, two groups would be compared by these arguments and not by their fields.
type Group<P, A, F> = P extends unknown
  ? { readonly [K in keyof P]-?: Part<P[K], At<F, K>, At<A, K>> }
  : never

type Present<A> = A extends Option.Some<infer Value> ? Value : NonNullable<A>

type KindOf<P> = P extends { readonly _tag: infer Kind } ? Kind : never

type Members<P, A, S> = {
  readonly [M in P as KindOf<M> & string]: Group<
    M,
    Extract<A, { readonly _tag: KindOf<M> }>,
    FieldsOf<MemberOf<S, KindOf<M>>>
  >
}
