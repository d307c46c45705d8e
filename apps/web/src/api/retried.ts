import { DatabaseTimeoutError, DatabaseUnavailableError } from "@app/domain/calls/fault-errors"
import { RpcClientError } from "@effect/rpc/RpcClientError"
import { Effect, Schedule, Schema } from "effect"

const mayPass = (error: unknown) =>
  Schema.is(DatabaseUnavailableError)(error) ||
  (Schema.is(RpcClientError)(error) && error.reason === "Unknown")

const backoff = Schedule.exponential("250 millis").pipe(
  Schedule.jittered,
  Schedule.intersect(Schedule.recurs(3)),
  Schedule.upTo("10 seconds"),
)

/**
 * Rides out a short outage. A lost reply may hide a call that landed, so this is only for what is
 * safe to repeat: a read, or a create that names its ID.
 */
export const retried = <A, E, R>(call: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.retry(call, Schedule.whileInput(backoff, mayPass))

/**
 * When a read that has failed on the page is tried again: for as long as an outage lasts, but only
 * thrice after a time-out, since the read itself may be what slows the database.
 */
export const recovery: Schedule.Schedule<unknown> = Schedule.union(
  Schedule.spaced("3 seconds").pipe(Schedule.whileInput(mayPass)),
  Schedule.spaced("5 seconds").pipe(
    Schedule.intersect(Schedule.recurs(3)),
    Schedule.whileInput(Schema.is(DatabaseTimeoutError)),
  ),
).pipe(Schedule.jittered)
