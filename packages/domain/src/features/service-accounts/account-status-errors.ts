import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { sentence } from "../../values/error-fields.ts"
import { ServiceAccountId } from "./service-account.ts"

export class ServiceAccountClosedError extends Schema.TaggedError<ServiceAccountClosedError>()(
  "ServiceAccountClosedError",
  {
    accountId: ServiceAccountId,
    message: sentence("This account is closed, and can't be changed."),
  },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class ServiceAccountAlreadySuspendedError extends Schema.TaggedError<ServiceAccountAlreadySuspendedError>()(
  "ServiceAccountAlreadySuspendedError",
  { accountId: ServiceAccountId, message: sentence("This account is already suspended.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class ServiceAccountNotSuspendedError extends Schema.TaggedError<ServiceAccountNotSuspendedError>()(
  "ServiceAccountNotSuspendedError",
  { accountId: ServiceAccountId, message: sentence("This account isn't suspended.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class SuspendedBeforeOpeningError extends Schema.TaggedError<SuspendedBeforeOpeningError>()(
  "SuspendedBeforeOpeningError",
  {
    accountId: ServiceAccountId,
    field: Schema.Literal("since", "openedOn"),
    message: sentence("An account can't be suspended before the day it was opened."),
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class ClosedBeforeOpeningError extends Schema.TaggedError<ClosedBeforeOpeningError>()(
  "ClosedBeforeOpeningError",
  {
    accountId: ServiceAccountId,
    field: Schema.tag("closedOn"),
    message: sentence("An account can't be closed before the day it was opened."),
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class NoClosingAheadError extends Schema.TaggedError<NoClosingAheadError>()(
  "NoClosingAheadError",
  { accountId: ServiceAccountId, message: sentence("This account has no day of closing.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class ClosingIsAMoveError extends Schema.TaggedError<ClosingIsAMoveError>()(
  "ClosingIsAMoveError",
  {
    accountId: ServiceAccountId,
    message: sentence("This account closes with a move. Change the move, or call it off."),
  },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class NoMoveAheadError extends Schema.TaggedError<NoMoveAheadError>()(
  "NoMoveAheadError",
  { accountId: ServiceAccountId, message: sentence("This account has no move ahead.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}
