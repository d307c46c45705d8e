import { StaffId, type NewStaff } from "@app/domain/staff/staff"
import { String } from "effect"
import { randomUUID } from "node:crypto"
import { demoLogins } from "../auth/sign-in/demo-logins.ts"

export const makeDemoStaff = (): Array<NewStaff> =>
  demoLogins.map(({ email, password, role }) => ({
    id: StaffId.make(randomUUID()),
    details: { name: `Demo ${String.capitalize(role)}`, email, role },
    password,
  }))
