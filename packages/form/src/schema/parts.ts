import type { Schema } from "effect"
import type { IsOpen } from "./held.ts"

// The encoded type says which handle a field gets. These find the schema that made that part of it,
// for its decoded type. They give `never` where a type doesn't show it, as behind `Schema.extend`.

/** The structs and arrays under a schema's refinements, transformations and unions. */
type Inner<S> = S extends { readonly fields: unknown } | { readonly value: unknown }
  ? S
  : S extends { readonly members: ReadonlyArray<infer Member> }
    ? Inner<Member>
    : S extends { readonly from: infer From }
      ? Inner<From>
      : never

/** Inferring through `Readonly` spares the compiler that mapped type at each key. */
export type FieldsOf<S> = FieldsIn<Inner<S>>

type FieldsIn<S> = S extends { readonly fields: Readonly<infer F> } ? F : never

export type RowOf<S> = RowIn<Inner<S>>

type RowIn<S> = S extends { readonly value: infer Row } ? Row : never

export type MemberOf<S, Tag> = Extract<Inner<S>, { readonly Encoded: { readonly _tag: Tag } }>

export type At<T, K> = T extends unknown ? (K extends keyof T ? T[K] : never) : never

/** A part's decoded type: its schema's, or else what the decoded whole has there. */
export type TypeOf<S, Otherwise> = [S] extends [never]
  ? [Otherwise] extends [never]
    ? unknown
    : Otherwise
  : S extends { readonly Type: unknown }
    ? S["Type"]
    : Schema.Schema.Type<S>

type AnyOpen<Key extends PropertyKey> = Key extends unknown ? IsOpen<Key> : never

/** A struct whose keys are known only at run time has an index signature too, but is no record. */
export type IsRecord<P, S> = [Extract<Inner<S>, { readonly records: readonly [] }>] extends [never]
  ? AnyOpen<keyof P>
  : false
