import { Schema } from "effect"
import { dual } from "effect/Function"
import { parts } from "./app-parts.ts"
import type { Role } from "./auth/role.ts"
import type { Feature } from "./feature.ts"
import { roles } from "./roles.ts"

export { Role } from "./auth/role.ts"

const names = parts.flatMap(({ permissions }) => permissions.map(({ name }) => name))

export const Permission = Schema.Literal("read", ...names.filter((name) => name !== "read"))
export type Permission = typeof Permission.Type

// These annotations also refuse a feature or a role that names a permission which nobody brings.
const declared: ReadonlyArray<{ name: Permission; roles?: ReadonlyArray<Role> }> = parts.flatMap(
  ({ permissions }: Feature<Permission>) => permissions,
)
const granted: Record<Role, { readonly may: ReadonlyArray<Permission> }> = roles

/** `edit` for `tickets.edit`, which it covers. Any other permission is its own. */
export const generalOf = (permission: Permission): string =>
  permission.replace(/^.+\.(?=(read|edit|delete)$)/, "")

/** Whoever may edit any one feature has `editSome`, for what every form needs, such as uploads. */
const editsSome = (role: Role) => granted[role].may.some((it) => generalOf(it) === "edit")

/** A permission that lists its roles is for those, and no general one covers it. */
export const mayGiven =
  (permissions: typeof declared) =>
  (role: Role, permission: Permission): boolean => {
    const has = (name: string) =>
      granted[role].may.some((it) => it === name) || (name === "editSome" && editsSome(role))
    const own = permissions.find(({ name }) => name === permission)
    return has(permission) || (own?.roles?.includes(role) ?? has(generalOf(permission)))
  }

/** The server asks this to refuse a call, and the client to hide a button. */
export const may: {
  (permission: Permission): (role: Role) => boolean
  (role: Role, permission: Permission): boolean
} = dual(2, mayGiven(declared))
