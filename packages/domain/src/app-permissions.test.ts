import { expect, it } from "@effect/vitest"
import { generalOf, may, mayGiven, Permission, Role } from "./app-permissions.ts"
import { roles } from "./roles.ts"

it.each(Role.literals)("%s has what roles.ts lists, and what that covers", (role) => {
  const listed: ReadonlyArray<string> = roles[role].may
  const covered = Permission.literals.filter((it) => listed.includes(generalOf(it)))

  expect([...roles[role].may, ...covered].filter((it) => !may(role, it))).toEqual([])
})

it.each(["read", "edit", "delete", "manageStaff"] as const)("%s is for no other role", (name) => {
  const listedFor = (role: Role) => roles[role].may.some((it) => it === name)

  expect(Role.literals.filter(may(name))).toEqual(Role.literals.filter(listedFor))
})

it.each(Role.literals)("a permission that lists %s is granted to it", (role) => {
  expect(mayGiven([{ name: "manageStaff", roles: [role] }])(role, "manageStaff")).toBe(true)
})

it("whoever may edit has editSome", () => {
  expect(Role.literals.filter(may("editSome"))).toEqual(
    expect.arrayContaining(Role.literals.filter(may("edit"))),
  )
})

it("lists each permission once", () => {
  expect(new Set(Permission.literals).size).toBe(Permission.literals.length)
})
