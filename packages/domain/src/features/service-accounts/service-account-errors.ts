import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { sentence } from "../../values/error-fields.ts"
import { addedField } from "./added-field.ts"
import { ServiceAccount, ServiceAccountId } from "./service-account.ts"

export class ServiceAccountNotFoundError extends Schema.TaggedError<ServiceAccountNotFoundError>()(
  "ServiceAccountNotFoundError",
  { accountId: ServiceAccountId, message: sentence("There is no such account.") },
  HttpApiSchema.annotations({ status: 404 }),
) {}

export class ServiceAccountIdTakenError extends Schema.TaggedError<ServiceAccountIdTakenError>()(
  "ServiceAccountIdTakenError",
  {
    accountId: ServiceAccountId,
    message: sentence("This ID already belongs to an account that was opened with other details."),
  },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class ServiceAccountVersionConflictError extends Schema.TaggedError<ServiceAccountVersionConflictError>()(
  "ServiceAccountVersionConflictError",
  { current: ServiceAccount, message: sentence("Someone else changed this account first.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

/** `accountId` is the account that was being saved, so that a form can mark the right row. */
export class MeterAlreadyInUseError extends Schema.TaggedError<MeterAlreadyInUseError>()(
  "MeterAlreadyInUseError",
  {
    accountId: ServiceAccountId,
    field: Schema.tag("meterNumber"),
    message: sentence("Another account has this meter on some of these days."),
    otherAccountId: addedField(ServiceAccountId),
  },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class OpenedBeforeBirthError extends Schema.TaggedError<OpenedBeforeBirthError>()(
  "OpenedBeforeBirthError",
  {
    accountId: ServiceAccountId,
    field: Schema.tag("openedOn"),
    message: sentence("An account can't be opened before its holder was born."),
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class ServiceKindChangedError extends Schema.TaggedError<ServiceKindChangedError>()(
  "ServiceKindChangedError",
  {
    accountId: ServiceAccountId,
    field: Schema.tag("service"),
    message: sentence("An account's kind of service is fixed. Open another account instead."),
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class SameHolderError extends Schema.TaggedError<SameHolderError>()(
  "SameHolderError",
  {
    accountId: ServiceAccountId,
    field: Schema.tag("personId"),
    message: sentence("This person holds the account already."),
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export const OpeningError = Schema.Union(
  ServiceAccountIdTakenError,
  MeterAlreadyInUseError,
  OpenedBeforeBirthError,
)
