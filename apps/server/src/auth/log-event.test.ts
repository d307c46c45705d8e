import { expect, layer } from "@effect/vitest"
import { Array, Effect, Redacted, Schema } from "effect"
import { exporting, observe } from "../telemetry/testing/observe.ts"
import { BackstageTest } from "../testing/app-test.ts"
import { newStaff, postSession } from "../testing/clients.ts"
import { codeFor, withTwoStep, wrongCode } from "./two-step/testing/two-step.ts"

const decodeEvent = Schema.decodeOption(
  Schema.parseJson(
    Schema.Struct({
      annotations: Schema.Struct(
        { event: Schema.String },
        { key: Schema.String, value: Schema.String },
      ),
    }),
  ),
)

const aDay = Effect.gen(function* () {
  const { rpc, http, staff, credentials, ...admin } = yield* withTwoStep("admin")
  const request = newStaff("viewer")
  yield* postSession({ email: request.details.email, password: request.password })
  yield* postSession({ ...credentials, password: wrongCode })
  yield* postSession(credentials)
  yield* postSession({ ...credentials, code: wrongCode })
  yield* postSession({ ...credentials, code: yield* codeFor(admin.uri, 1) })

  const added = yield* rpc.staff.create(request)
  yield* rpc.staff.resetPassword(request)
  yield* rpc.staff.resetTwoStep(request)
  const back = yield* Effect.flatMap(rpc.staff.deactivate(added), rpc.staff.reactivate)
  yield* rpc.staff.update({
    id: back.id,
    version: back.version,
    details: { ...back.details, role: "admin" },
  })
  yield* rpc.staff.update({
    id: staff.id,
    version: 1,
    details: { ...staff.details, role: "clerk" },
  })
  yield* Effect.flip(rpc.staff.list({}))
  yield* http.del("/api/session")

  const secrets = [credentials.password, request.password, ...admin.recoveryCodes]
  const personal = [staff.details.name, staff.details.email, request.details.email]
  const key = new URL(Redacted.value(admin.uri)).searchParams.getAll("secret")
  const token = admin.cookie.slice(-43)
  const unsaid = [...secrets.map(Redacted.value), ...personal, ...key, token]
  return { staffId: staff.id, memberId: request.id, unsaid }
})

layer(BackstageTest, { excludeTestServices: true })("events", (it) => {
  it.scoped("each is logged once, with IDs, and with no secret or personal data", () =>
    Effect.gen(function* () {
      const { result, logs, exports } = yield* observe(exporting, aDay)
      const { staffId, memberId, unsaid } = result
      const events = Array.filterMap(logs, (line) => decodeEvent(line)).map((it) => it.annotations)

      expect(events).toMatchObject([
        { event: "session.signedIn", staffId, secondStep: "none" },
        { event: "staff.twoStepSetUp", staffId },
        { event: "session.signInFailed", step: "password" },
        { event: "session.signInFailed", step: "password", staffId },
        { event: "session.codeAsked", staffId },
        { event: "session.signInFailed", step: "code", staffId },
        { event: "session.signedIn", staffId, secondStep: "app" },
        { event: "staff.created", staffId, memberId, role: "viewer" },
        { event: "staff.passwordReset", staffId, memberId },
        { event: "staff.twoStepReset", staffId, memberId },
        { event: "staff.deactivated", staffId, memberId },
        { event: "staff.reactivated", staffId, memberId },
        { event: "staff.updated", staffId, memberId, role: "admin" },
        { event: "staff.updated", staffId, memberId: staffId, role: "clerk" },
        { event: "permission.denied", staffId, permission: "manageStaff" },
        { event: "session.signedOut", staffId },
      ])
      const said = [...logs, ...exports].join("\n")
      expect(unsaid.filter((text) => said.includes(text))).toEqual([])
    }),
  )
})
