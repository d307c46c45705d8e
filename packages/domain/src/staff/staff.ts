import { Schema } from "effect"
import { NewPassword } from "../auth/password.ts"
import { StaffDetails, StaffId } from "../auth/staff-member.ts"
import { Version } from "../values/version.ts"

// Who is signed in is a matter of `auth/`, which this folder builds on.
export { Staff, StaffDetails, StaffId } from "../auth/staff-member.ts"

export const NewStaff = Schema.Struct({ id: StaffId, details: StaffDetails, password: NewPassword })
export type NewStaff = typeof NewStaff.Type

export const StaffName = Schema.Struct({ id: StaffId, name: Schema.String })
export type StaffName = typeof StaffName.Type

export const StaffRef = Schema.Struct({ id: StaffId, version: Version })
export type StaffRef = typeof StaffRef.Type
