import { StaffId, type NewStaff } from "@app/domain/staff/staff"
import { Effect, String } from "effect"
import { randomUUID } from "node:crypto"
import { authorize, Permit } from "../auth/permit.ts"
import { PersonService } from "../persons/person-service.ts"
import { demoLogins } from "./demo-mode.ts"
import { makeDemoPersons } from "./demo-persons.ts"

export const makeDemoStaff = (): Array<NewStaff> =>
  demoLogins.map(({ email, password, role }) => ({
    id: StaffId.make(randomUUID()),
    details: { name: `Demo ${String.capitalize(role)}`, email, role },
    password,
  }))

/** Goes through the services, so that the demo has a history and obeys every rule. */
export const addDemoRecords = Effect.gen(function* () {
  yield* Effect.forEach(makeDemoPersons(), PersonService.create)
}).pipe(authorize(Permit.edit))
