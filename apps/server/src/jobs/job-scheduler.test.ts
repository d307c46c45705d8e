import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Option, Redacted } from "effect"
import { AppTest } from "../testing/app-test.ts"
import { postSession, signInAs } from "../testing/clients.ts"
import { until } from "../testing/observe.ts"

const runNow = Effect.fnUntraced(function* (name: string) {
  const { rpc } = yield* signInAs("admin")
  yield* rpc._job.runNow({ name })
  const look = Effect.map(rpc._job.list({}), (jobs) => jobs.find((job) => job.name === name))
  const job = yield* until(look, (job) => /Succeeded|Failed/.test(JSON.stringify(job)))
  expect(job?.lastRun).toMatchObject(Option.some({ result: { _tag: "Succeeded" } }))
})

layer(AppTest, { excludeTestServices: true })("an admin", (it) => {
  it.scoped("removes sessions that expired over a week ago, by running the job now", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const expiredFor = Effect.fnUntraced(function* (time: string) {
        const { staff, rpc } = yield* signInAs("clerk")
        yield* sql`update sessions set expires_at = now() - ${time}::interval where staff_id = ${staff.id}`
        return Effect.map(Effect.flip(rpc.staff.me({})), ({ name }) => name)
      })
      const errors = [yield* expiredFor("6 days"), yield* expiredFor("8 days")]
      yield* runNow("Remove expired sessions")
      expect(yield* Effect.all(errors)).toEqual(["SessionExpiredError", "NotSignedInError"])
    }),
  )

  it.scoped("forgets failed sign-ins, which count afresh even before the job has run", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { credentials } = yield* signInAs("clerk")
      const fail = postSession({ ...credentials, password: Redacted.make("wrong") })
      const age = sql`update failed_attempts set failures = 99, forgotten_at = now()`
      yield* Effect.all([fail, age, fail])
      expect(
        yield* sql`select distinct failures, forgotten_at > now() as counts from failed_attempts`,
      ).toEqual([{ failures: 1, counts: true }])

      yield* age
      yield* runNow("Forget old failed sign-ins")
      expect(yield* sql`select from failed_attempts`).toEqual([])
    }),
  )

  it.scoped("is told when no job has the name", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      expect((yield* Effect.flip(rpc._job.runNow({ name: "\0" }))).name).toBe("NoSuchJobError")
    }),
  )
})
