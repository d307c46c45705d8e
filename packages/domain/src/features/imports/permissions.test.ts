import { expect, it } from "@effect/vitest"
import { may, Role } from "../../app-permissions.ts"

it.each(["import", "export"] as const)("clerks and admins may %s", (permission) => {
  expect(Role.literals.filter(may(permission))).toEqual(["clerk", "admin"])
})
