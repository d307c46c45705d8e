import type { DatabaseError } from "@app/domain/calls/fault-errors"
import type { SqlError } from "@effect/sql/SqlError"
import { Array, Effect, identity, ParseResult, Record, Schema, type Option } from "effect"
import { dual } from "effect/Function"
import { dieOfMismatch } from "../telemetry/mismatch.ts"
import { abbreviatedIn, spelledAs } from "./record-fields.ts"
import { explainSqlError, isSqlError } from "./sql-errors.ts"

type Statement<E> = Effect.Effect<ReadonlyArray<unknown>, E>
type Outcome<A, E> = Effect.Effect<A, Exclude<E, SqlError> | DatabaseError>

const dieOfBadRow = dieOfMismatch("A stored row")

/**
 * Runs a statement for its effect. It can't be interrupted, as the driver's way of cancelling can
 * hit the next statement on that connection. The pool's time limit bounds it instead.
 */
export const execute = <A, E>(statement: Effect.Effect<A, E>): Outcome<A, E> =>
  Effect.catchIf<A, E | SqlError, never, SqlError, never, DatabaseError, never>(
    Effect.uninterruptible(statement),
    isSqlError,
    explainSqlError,
  )

export const allRows: {
  <A, I>(Row: Schema.Schema<A, I>): <E>(statement: Statement<E>) => Outcome<Array<A>, E>
  <A, I, E>(statement: Statement<E>, Row: Schema.Schema<A, I>): Outcome<Array<A>, E>
} = dual(2, <A, I, E>(statement: Statement<E>, Row: Schema.Schema<A, I>) => {
  const decode = ParseResult.decodeUnknown(Row)
  return Effect.flatMap(execute(statement), (rows) =>
    Effect.forEach(rows, (row) => decode(row)).pipe(dieOfBadRow),
  )
})

export const firstRow: {
  <A, I>(Row: Schema.Schema<A, I>): <E>(statement: Statement<E>) => Outcome<Option.Option<A>, E>
  <A, I, E>(statement: Statement<E>, Row: Schema.Schema<A, I>): Outcome<Option.Option<A>, E>
} = dual(2, <A, I, E>(statement: Statement<E>, Row: Schema.Schema<A, I>) =>
  Effect.flatMap(execute(statement), (rows) =>
    Effect.transposeMapOption(Array.head(rows), ParseResult.decodeUnknown(Row)).pipe(dieOfBadRow),
  ),
)

/** For a statement that can't come back empty, such as an insert. */
export const onlyRow: {
  <A, I>(Row: Schema.Schema<A, I>): <E>(statement: Statement<E>) => Outcome<A, E>
  <A, I, E>(statement: Statement<E>, Row: Schema.Schema<A, I>): Outcome<A, E>
} = dual(2, <A, I, E>(statement: Statement<E>, Row: Schema.Schema<A, I>) =>
  Effect.flatMap(firstRow(statement, Row), Effect.orDie),
)

/** The row of a record whose `details` are columns of its table, beside its other fields. */
export const flatRow = <A, I extends { readonly details: object }>(
  Entity: Schema.Schema<A, I>,
): Schema.Schema<A, object> => {
  const respelled = Array.match(abbreviatedIn(Entity.ast), {
    onEmpty: () => identity<object>,
    onNonEmpty: (fields) => (row: object) => Record.mapKeys({ ...row }, spelledAs(fields)),
  })
  return Schema.transform(Schema.Object, Entity, {
    strict: false,
    decode: (row) => ({ ...respelled(row), details: respelled(row) }),
    encode: ({ details, ...rest }) => ({ ...rest, ...details }),
  })
}
