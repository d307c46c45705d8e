import type { Schema } from "effect"
import type { IsOpen, IsUnion, Literal } from "./held.ts"
import type { At, FieldsOf, IsRecord, MemberOf, RowOf } from "./parts.ts"

/**
 * A function that is refused unless `Why` is `never`. The compiler's message then quotes it.
 * Each function's `prototype` is `any`, which fits a verdict that is still open and doesn't fit
 * `never`. So code that is generic in its schema goes on compiling.
 */
export interface CompileError<Why> {
  readonly prototype: [Why] extends [never] ? unknown : never
}

/** A schema that a form can hold. For any other, the error names each field that it can't. */
export type Supported<S> = S & { readonly pipe: CompileError<Reasons<S>> }

export type Reasons<S> = Faults<Schema.Schema.Encoded<S>, S, "fields", never>

type Fault<Path extends string, Reason extends string> = `A form can't hold ${Path}: ${Reason}`

type NoInput<Path extends string> = Fault<Path, "no input holds its encoded type">

/** `Schema.Any` and `Schema.Unknown` are classes. A schema that is only typed loosely may be fine. */
type Shapeless<S, Path extends string> = S extends new (_: never) => unknown ? NoInput<Path> : never

type Faults<I, S, Path extends string, Above, P = NonNullable<I>> = unknown extends I
  ? Shapeless<S, Path>
  : [I] extends [never]
    ? NoInput<Path>
    : [P] extends [string | boolean] | [number] | [File]
      ? never
      : [P] extends [Literal]
        ? IsOpen<Extract<P, number>> extends true
          ? NoInput<Path>
          : never
        : true extends Repeats<P, Above>
          ? Fault<Path, "it is recursive">
          : true extends IsUnion<P>
            ? MemberFaults<P, P, S, Path, Above | [P]>
            : P extends ReadonlyArray<infer Row>
              ? ListFaults<P, Row, S, Path, Above | [P]>
              : GroupFaults<P, S, Path, Above | [P]>

type Repeats<P, Above> = Above extends [infer Outer]
  ? [P, Outer, keyof P, keyof Outer] extends [Outer, P, keyof Outer, keyof P]
    ? true
    : false
  : never

type ListFaults<P, Row, S, Path extends string, Above> = [Row, ...Array<Row>] extends P
  ? Faults<Row, RowOf<S>, `${Path}[]`, Above>
  : Fault<Path, "use a struct or an array instead of a tuple">

/** An object with methods, such as a `Date`, is no struct. */
type IsMethod<V> = unknown extends V ? false : V extends (...args: never) => unknown ? true : false

type IsNoStruct<P, S> = P extends bigint | symbol
  ? true
  : [keyof P, FieldsOf<S>] extends [never, never]
    ? true
    : false

type GroupFaults<P, S, Path extends string, Above> =
  IsNoStruct<P, S> extends true
    ? NoInput<Path>
    : true extends IsRecord<P, S>
      ? Fault<Path, "use an array instead of a record">
      : true extends IsMethod<P[keyof P]>
        ? NoInput<Path>
        : KeyFaults<P, FieldsOf<S>, Path, Above>[keyof P]

// Plain text is let through before its path is spelled out, which spares most of the work.
type KeyFaults<P, F, Path extends string, Above> = {
  [K in keyof P]-?: IsText<P[K]> extends true
    ? never
    : Faults<P[K], At<F, K>, `${Path}.${K & (string | number)}`, Above>
}

type IsText<I> = unknown extends I ? false : [I, string] extends [string, I] ? true : false

type MemberFaults<M, All, S, Path extends string, Above> = M extends {
  readonly _tag: infer Tag extends string
}
  ? true extends IsOpen<Tag> | IsUnion<Tag> | IsUnion<Extract<All, { readonly _tag: Tag }>>
    ? Fault<Path, "give each member its own _tag">
    : GroupFaults<M, MemberOf<S, Tag>, `${Path}.${Tag}`, Above>
  : Fault<Path, "give each member its own _tag">
