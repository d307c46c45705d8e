import { Schema } from "effect"
import { dual } from "effect/Function"
import { parts } from "./app-parts.ts"
import type { Role } from "./auth/role.ts"
import type { Feature } from "./feature.ts"

export { Role } from "./auth/role.ts"

const names = parts.flatMap(({ permissions }) => permissions.map(({ name }) => name))

export const Permission = Schema.Literal("read", ...names.filter((name) => name !== "read"))
export type Permission = typeof Permission.Type

// The annotation also refuses a feature that asks for a permission which nobody brings.
const grants = parts.flatMap(({ permissions }: Feature<Permission>) => permissions)

/** The server asks this to refuse a call, and the client to hide a button. */
export const may: {
  (permission: Permission): (role: Role) => boolean
  (role: Role, permission: Permission): boolean
} = dual(2, (role: Role, permission: Permission) =>
  grants.some(({ name, roles }) => name === permission && roles.includes(role)),
)
