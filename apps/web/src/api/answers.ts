import { NotSignedInError, SessionExpiredError } from "@app/domain/auth/auth-errors"
import { DatabaseError, ServerFaultError } from "@app/domain/calls/fault-errors"
import { Result } from "@effect-atom/atom-react"
import { RpcClientError } from "@effect/rpc/RpcClientError"
import { type Exit, Option, Schema } from "effect"

export const isSessionOver = Schema.is(Schema.Union(NotSignedInError, SessionExpiredError))

const isFault = Schema.is(Schema.Union(RpcClientError, DatabaseError, ServerFaultError))

/** "Not found" is an answer about the record. An outage, an ended session and a defect are not. */
export const isAnswer = (error: unknown): boolean => !isFault(error) && !isSessionOver(error)

const isRefused = (result: Result.Result<unknown, unknown>) =>
  Option.exists(Result.error(result), isAnswer)

const isUnanswered = (result: Result.Result<unknown, unknown>) =>
  Result.isFailure(result) && !isRefused(result)

/** What was last read, for as long as reading it again gets no answer. */
export const lastAnswer = <A, E>(result: Result.Result<A, E>): Result.Result<A, E> =>
  Result.value(result).pipe(
    Option.filter(() => isUnanswered(result)),
    Option.match({ onNone: () => result, onSome: (value) => Result.success<A, E>(value) }),
  )

/** A failure keeps the value before it. An outage doesn't undo a "not found", though. */
export const nextResult = <A, E>(
  previous: Option.Option<Result.Result<A, E>>,
  exit: Exit.Exit<A, E>,
): Result.Result<A, E> => {
  const next = Result.fromExitWithPrevious(exit, previous)
  return previous.pipe(
    Option.filter((result) => isRefused(result) && isUnanswered(next)),
    Option.getOrElse(() => next),
  )
}
