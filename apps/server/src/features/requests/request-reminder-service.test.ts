import type { RequestDetails } from "@app/domain/features/requests/request"
import type { Staff } from "@app/domain/staff/staff"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { expect, layer } from "@effect/vitest"
import { DateTime, Effect, Layer, Option } from "effect"
import {
  MailServer,
  MailServerTest,
  makeMailingServerTest,
  publicUrl,
} from "../../mail/testing/mail-server.ts"
import { BackstageTest, makeServerTest } from "../../testing/app-test.ts"
import { addStaff, signInAs } from "../../testing/clients.ts"
import { until } from "../../testing/observe.ts"
import type { RemoteRpc } from "../../testing/remote-client.ts"
import { mailOverdueRequests } from "./request-reminder-service.ts"
import { newRequest } from "./testing/samples.ts"

const TIME_ZONE = "Pacific/Kiritimati"

const assign = Effect.fnUntraced(function* (
  rpc: RemoteRpc,
  { id: assigneeId }: Staff,
  daysLate: number,
  overrides: Partial<RequestDetails> = {},
) {
  const now = DateTime.unsafeSetZoneNamed(yield* DateTime.now, TIME_ZONE)
  const dueOn = CalendarDate.make(
    DateTime.formatIsoDate(DateTime.subtract(now, { days: daysLate })),
  )
  const { id, details } = yield* newRequest(rpc)
  const assigned = { assigneeId: Option.some(assigneeId), dueOn: Option.some(dueOn) }
  return yield* rpc.request.create({ id, details: { ...details, ...assigned, ...overrides } })
})

const runJob = Effect.fnUntraced(function* (rpc: RemoteRpc) {
  const { name } = mailOverdueRequests
  yield* rpc._job.runNow({ name })
  const { epochMillis } = yield* DateTime.now
  const look = Effect.map(rpc._job.list({}), (jobs) => jobs.find((job) => job.name === name))
  // A job is due until its run has ended.
  const job = yield* until(look, (job) => (job?.nextRunAt.epochMillis ?? 0) > epochMillis)
  return JSON.stringify(job?.lastRun)
})

layer(Layer.merge(MailServerTest, BackstageTest), { excludeTestServices: true })(
  "the morning's mail",
  (it) => {
    it.scoped("tells each active assignee of their own overdue requests, and of no other", () =>
      Effect.gen(function* () {
        const { messageTo } = yield* MailServer
        const { rpc, staff: admin } = yield* signInAs("admin")
        const [{ staff: clerk }, { staff: gone }] = [
          yield* addStaff("clerk"),
          yield* addStaff("clerk"),
        ]
        const secret = yield* assign(rpc, clerk, 1, { confidential: true, subject: "A <secret>" })
        const older = yield* assign(rpc, clerk, 9)
        const admins = yield* assign(rpc, admin, 1)
        yield* assign(rpc, clerk, 0)
        yield* assign(rpc, clerk, 1, { dueOn: Option.none() })
        const { id, version } = yield* assign(rpc, clerk, 5)
        yield* rpc.request.move({ id, version, to: "InProgress" })
        yield* rpc.request.move({ id, version: version + 1, to: "Done" })
        yield* assign(rpc, gone, 1)
        yield* rpc.staff.deactivate(gone)

        expect(yield* runJob(rpc)).toContain("Mails put in the Outbox: 2")
        const clerksMail = yield* messageTo(clerk.details.email)
        const adminsMail = yield* messageTo(admin.details.email)
        expect([clerksMail, adminsMail].map(({ text }) => text?.match(/^https:.*/gm))).toEqual(
          [[older, secret], [admins]].map((all) =>
            all.map(({ id }) => `${publicUrl}/requests/${id}`),
          ),
        )
        expect(clerksMail.text).toContain("A <secret>")
        expect(JSON.stringify([adminsMail, yield* rpc._mail.list({})])).not.toContain("secret")
      }).pipe(Effect.provide(makeMailingServerTest({ TIME_ZONE }))),
    )

    it.scoped("says that nothing was sent, on a server with no mail", () =>
      Effect.gen(function* () {
        const { rpc, staff } = yield* signInAs("admin")
        yield* assign(rpc, staff, 3)
        expect(yield* runJob(rpc)).toContain("Nothing was sent.")
      }).pipe(Effect.provide(makeServerTest({}))),
    )
  },
)
