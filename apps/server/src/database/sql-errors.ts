import {
  DatabaseTimeoutError,
  DatabaseUnavailableError,
  type DatabaseError,
} from "@app/domain/calls/fault-errors"
import { SqlError } from "@effect/sql/SqlError"
import { Effect, Match, Option, Record } from "effect"
import { dual } from "effect/Function"
import { DatabaseError as PostgresError } from "pg"

export const isSqlError = (value: unknown): value is SqlError => value instanceof SqlError

/** What Postgres answered. There is no answer when the connection itself failed. */
const answerTo = ({ cause }: SqlError) =>
  Option.liftPredicate(cause, (cause) => cause instanceof PostgresError)

const hasCode = (pattern: RegExp) => (error: SqlError) =>
  Option.exists(answerTo(error), ({ code = "" }) => pattern.test(code))

export const isDeadlock: (error: SqlError) => boolean = hasCode(/^40P01/)

export const isStartingOrStopping: (error: SqlError) => boolean = hasCode(/^57P03/)

export const readOnlyCode = "25006"

const isReadOnly = hasCode(new RegExp(`^${readOnlyCode}`))

const readOnly = (cause: SqlError) =>
  new DatabaseUnavailableError({
    cause,
    reason: "readOnly",
    message: "The database is read-only, so nothing can be saved for now.",
  })

export const diskFullCode = "53100"

const isDiskFull = hasCode(new RegExp(`^${diskFullCode}`))

export const diskFull = (cause?: SqlError): DatabaseUnavailableError =>
  new DatabaseUnavailableError({
    cause,
    reason: "diskFull",
    message: "The database's disk is full, so nothing can be saved until there is room on it.",
  })

const reportFullDisk = (cause: SqlError) =>
  Effect.logError("The database's disk is full").pipe(
    Effect.annotateLogs({ postgres: Option.getOrUndefined(answerTo(cause))?.message }),
    Effect.zipRight(diskFull(cause)),
  )

const isTimeout = hasCode(/^57014/)

// The driver's own time limits have no code.
const gaveUpWaiting = ({ cause }: SqlError) =>
  cause instanceof Error && /timeout/.test(cause.message)

export const isSlow = (error: SqlError): boolean =>
  isTimeout(error) || isStartingOrStopping(error) || gaveUpWaiting(error)

// Lost connection, refused login, missing database, no resources, shutdown.
const isOutageCode = hasCode(/^(08|28|3D|53|57P)/)

const isOutage = (error: SqlError) => Option.isNone(answerTo(error)) || isOutageCode(error)

/** An outage or a time-out can happen to correct code. Any other SQL error is a bug. */
export const explainSqlError: (error: SqlError) => Effect.Effect<never, DatabaseError> =
  Match.type<SqlError>().pipe(
    Match.when({ cause: Match.instanceOf(DatabaseUnavailableError) }, ({ cause }) =>
      Effect.fail(cause),
    ),
    Match.when(isTimeout, (cause) => Effect.fail(new DatabaseTimeoutError({ cause }))),
    Match.when(isReadOnly, (cause) => Effect.fail(readOnly(cause))),
    Match.when(isDiskFull, reportFullDisk),
    Match.when(isOutage, (cause) => Effect.fail(new DatabaseUnavailableError({ cause }))),
    Match.orElse(Effect.die),
  )

type Violations = Record<string, () => unknown>
type Statement<A> = Effect.Effect<A, SqlError>
type Guarded<A, V extends Violations> = Effect.Effect<A, SqlError | ReturnType<V[keyof V]>>

/** Gives each named constraint an error of its own. */
export const onViolation: {
  <V extends Violations>(errors: V): <A>(statement: Statement<A>) => Guarded<A, V>
  <A, V extends Violations>(statement: Statement<A>, errors: V): Guarded<A, V>
} = dual(2, <A, E>(statement: Statement<A>, errors: Record<string, () => E>) =>
  Effect.catchTag(statement, "SqlError", (error) =>
    answerTo(error).pipe(
      Option.flatMap(({ constraint = "" }) => Record.get(errors, constraint)),
      Option.match({ onNone: () => error, onSome: (makeError) => makeError() }),
      Effect.fail,
    ),
  ),
)
