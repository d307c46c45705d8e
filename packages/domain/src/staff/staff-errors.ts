import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { sentence } from "../values/error-fields.ts"
import { Staff, StaffId } from "./staff.ts"

export class StaffNotFoundError extends Schema.TaggedError<StaffNotFoundError>()(
  "StaffNotFoundError",
  { staffId: StaffId, message: sentence("There is no such staff member.") },
  HttpApiSchema.annotations({ status: 404 }),
) {}

export class StaffIdTakenError extends Schema.TaggedError<StaffIdTakenError>()(
  "StaffIdTakenError",
  {
    staffId: StaffId,
    message: sentence("This ID already belongs to a staff member with other details."),
  },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class StaffVersionConflictError extends Schema.TaggedError<StaffVersionConflictError>()(
  "StaffVersionConflictError",
  { current: Staff, message: sentence("Someone else changed this staff member first.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class StaffEmailAlreadyInUseError extends Schema.TaggedError<StaffEmailAlreadyInUseError>()(
  "StaffEmailAlreadyInUseError",
  {
    staffId: StaffId,
    field: Schema.tag("email"),
    message: sentence("Another staff member has this email."),
  },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class LastAdminError extends Schema.TaggedError<LastAdminError>()(
  "LastAdminError",
  { staffId: StaffId, message: sentence("There must be at least one active admin.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class WrongPasswordError extends Schema.TaggedError<WrongPasswordError>()(
  "WrongPasswordError",
  {
    staffId: StaffId,
    field: Schema.tag("currentPassword"),
    message: sentence("This isn't your current password."),
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class TwoStepNotStartedError extends Schema.TaggedError<TwoStepNotStartedError>()(
  "TwoStepNotStartedError",
  { staffId: StaffId, message: sentence("No set-up is waiting for a code. Start it again.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class WrongCodeError extends Schema.TaggedError<WrongCodeError>()(
  "WrongCodeError",
  {
    staffId: StaffId,
    field: Schema.tag("code"),
    message: sentence("This isn't the code. Try the next one, and check your phone's clock."),
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}
