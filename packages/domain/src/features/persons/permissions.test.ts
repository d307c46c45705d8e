import { expect, it } from "@effect/vitest"
import { may, Role } from "../../app-permissions.ts"

it.each([
  ["persons.read", ["viewer", "clerk", "admin"]],
  ["persons.edit", ["clerk", "admin"]],
  ["persons.delete", ["admin"]],
  ["manageStaff", ["admin"]],
] as const)("%s is granted to %j", (permission, roles) => {
  expect(Role.literals.filter(may(permission))).toEqual(roles)
})
