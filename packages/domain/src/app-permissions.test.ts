import { expect, it } from "@effect/vitest"
import { may, Permission, Role } from "./app-permissions.ts"

it.each([
  ["read", ["viewer", "clerk", "admin"]],
  ["edit", ["clerk", "admin"]],
  ["delete", ["admin"]],
  ["manageStaff", ["admin"]],
] as const)("%s is granted to %j", (permission, roles) => {
  expect(Role.literals.filter(may(permission))).toEqual(roles)
})

it("lists each permission once", () => {
  expect(new Set(Permission.literals).size).toBe(Permission.literals.length)
})
