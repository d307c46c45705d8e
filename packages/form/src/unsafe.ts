import { Atom } from "@effect-atom/atom-react"
import { Either, identity, Layer, type Schema } from "effect"
import type { Fields } from "./nodes/fields.ts"
import type { Row } from "./nodes/handles.ts"
import type { Held, Unchosen } from "./schema/held.ts"

// Every cast of the package. The compiler follows a schema's type and the form follows its AST;
// these say that the two agree.

export const asFields = <S>(handle: unknown): Fields<S> => handle as Fields<S>

export const asHeld = <I>(value: unknown): Held<I> => value as Held<I>

export const asUnchosen = <S extends Schema.Schema.Any>(schema: object): Unchosen<S> =>
  schema as Unchosen<S>

export const asRowKey = (key: number): Row<unknown>["key"] => key as Row<unknown>["key"]

export const asRecord = (value: unknown): Readonly<Record<string, unknown>> =>
  (value ?? {}) as Record<string, unknown>

const noServices = Atom.runtime(Layer.empty)

/** `R` is inferred from the runtime alone, so without one it is `never`. */
export const orNoServices = <R>(runtime: Atom.AtomRuntime<R> | undefined): Atom.AtomRuntime<R> =>
  runtime ?? (noServices as unknown as Atom.AtomRuntime<R>)

/** A render has no error channel, so a programmer's mistake leaves it as an exception. */
export const orThrow = <A>(either: Either.Either<A, Error>): A =>
  Either.getOrThrowWith(either, identity)
