import { Effect } from "effect"
import { authorize, Permit } from "../auth/permit.ts"
import { makeDemoPersons } from "../features/persons/demo-persons.ts"
import { PersonService } from "../features/persons/person-service.ts"

/** Goes through the services, so that the demo obeys every rule. */
export const addDemoRecords = Effect.suspend(() =>
  Effect.forEach(makeDemoPersons(), PersonService.create),
).pipe(authorize(Permit.edit))

export const DemoServicesLive = PersonService.Default
