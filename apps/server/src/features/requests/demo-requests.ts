import { NewRequest, type RequestDetails } from "@app/domain/features/requests/request"
import { DateTime, Effect, Schema } from "effect"
import { randomUUID } from "node:crypto"
import { demoFile } from "../../demo/demo-file.ts"
import { idsOf } from "../../demo/ids-of.ts"
import { StaffRepo } from "../../staff/staff-repo.ts"
import { demoPhoto } from "./demo-photo.ts"
import { RequestService } from "./request-service.ts"

const add = (details: typeof RequestDetails.Encoded) =>
  Effect.flatMap(Schema.decode(NewRequest)({ id: randomUUID(), details }), RequestService.create)

/** Goes through the service, so that the demo obeys every rule. */
export const addDemoRequests = Effect.gen(function* () {
  const personIdAt = yield* idsOf("persons")
  const staff = yield* StaffRepo.list()
  const idOf = (role: string) => staff.find(({ details }) => details.role === role)?.id ?? null
  const now = yield* DateTime.now
  const inDays = (days: number) => DateTime.formatIsoDate(DateTime.add(now, { days }))
  const usual = { assigneeId: idOf("clerk"), photo: null, confidential: false }

  yield* add({
    ...usual,
    personId: personIdAt(0),
    subject: "Disputes the last reading",
    dueOn: inDays(5),
    photo: yield* demoFile("meter.png", demoPhoto),
  })
  const leak = yield* add({
    ...usual,
    personId: personIdAt(1),
    subject: "Leak at the stop tap",
    dueOn: inDays(1),
  })
  yield* RequestService.move({ id: leak.id, version: leak.version, to: "InProgress" })
  yield* add({
    ...usual,
    personId: personIdAt(2),
    subject: "Wants bills in large print",
    assigneeId: null,
    dueOn: null,
  })
  yield* add({
    ...usual,
    personId: personIdAt(3),
    subject: "Complaint about a visit",
    assigneeId: idOf("admin"),
    dueOn: inDays(10),
    confidential: true,
  })
})
