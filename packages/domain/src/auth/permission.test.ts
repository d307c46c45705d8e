import { expect, it } from "@effect/vitest"
import { may, Permission } from "./permission.ts"

it.each([
  ["viewer", ["read"]],
  ["clerk", ["read", "edit", "import", "export"]],
  ["admin", ["read", "edit", "import", "export", "delete", "manageStaff"]],
] as const)("a %s may %j", (role, granted) => {
  expect(Permission.literals.filter((permission) => may(role, permission))).toEqual(granted)
})
