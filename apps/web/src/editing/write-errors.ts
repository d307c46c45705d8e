import { DatabaseTimeoutError, DatabaseUnavailableError } from "@app/domain/calls/fault-errors"
import { RpcClientError } from "@effect/rpc/RpcClientError"
import { Predicate, Schema } from "effect"

// Each feature has errors of its own. These go by what the errors of all features have in common.

/** Those of a write's errors that say that it named a stale version. */
export type Conflict<E> = Extract<E, { readonly current: unknown }>

export const isConflict = <E>(error: E): error is Conflict<E> =>
  Predicate.hasProperty(error, "current")

export const isNotFound: (error: unknown) => error is object = Schema.is(
  Schema.Struct({ _tag: Schema.TemplateLiteral(Schema.String, "NotFoundError") }),
)

/** After one of these, nobody knows whether the write landed. */
export const isUnanswered: (error: unknown) => boolean = Schema.is(
  Schema.Union(RpcClientError, DatabaseUnavailableError, DatabaseTimeoutError),
)
