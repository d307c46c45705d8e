import { Schema } from "effect"
import { Email } from "../values/email.ts"
import { stored } from "../values/stored.ts"
import { Text } from "../values/text.ts"
import { Version } from "../values/version.ts"
import { Role } from "./role.ts"

export const StaffId = Schema.UUID.pipe(Schema.brand("@App/StaffId"))
export type StaffId = typeof StaffId.Type

export const StaffDetails = Schema.Struct({ name: Text, email: Email, role: Role })
export type StaffDetails = typeof StaffDetails.Type

/** Staff are deactivated, never deleted, so that the history keeps its authors. */
export class Staff extends Schema.Class<Staff>("Staff")({
  id: StaffId,
  version: Version,
  details: stored(StaffDetails),
  active: Schema.Boolean,
}) {}
