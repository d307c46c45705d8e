import { Schema } from "effect"
import { dual } from "effect/Function"

export const Role = Schema.Literal("viewer", "clerk", "admin")
export type Role = typeof Role.Type

export const Permission = Schema.Literal(
  "read",
  "edit",
  "import",
  "export",
  "delete",
  "manageStaff",
)
export type Permission = typeof Permission.Type

const grants: Record<Role, ReadonlyArray<Permission>> = {
  viewer: ["read"],
  clerk: ["read", "edit", "import", "export"],
  admin: Permission.literals,
}

/** The server asks this to refuse a call, and the client to hide a button. */
export const may: {
  (permission: Permission): (role: Role) => boolean
  (role: Role, permission: Permission): boolean
} = dual(2, (role: Role, permission: Permission) => grants[role].includes(permission))
