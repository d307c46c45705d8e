import { Email } from "@app/domain/values/email"
import { expect, layer } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { AppTest } from "../testing/app-test.ts"
import { addStaff, postSession, signInAs } from "../testing/clients.ts"
import { unique } from "../testing/sample.ts"

layer(AppTest, { excludeTestServices: true })("lockouts", (it) => {
  it.scoped("list a member from their tenth failure until their password is reset", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const { staff, credentials } = yield* addStaff("clerk")
      const email = Email.make(credentials.email.toUpperCase())
      const stumble = postSession({ email, password: Redacted.make("wrong") })

      yield* Effect.replicateEffect(stumble, 9)
      expect(yield* rpc.staff.listLockouts({})).toEqual([])
      yield* stumble
      expect(yield* rpc.staff.listLockouts({})).toMatchObject([{ id: staff.id }])
      yield* rpc.staff.resetPassword({ id: staff.id, password: Redacted.make(unique()) })
      expect(yield* rpc.staff.listLockouts({})).toEqual([])
    }),
  )
})
