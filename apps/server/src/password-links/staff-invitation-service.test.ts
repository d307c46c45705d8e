import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import { MailServerTest, makeMailingServerTest } from "../mail/testing/mail-server.ts"
import { BackstageTest, makeServerTest } from "../testing/app-test.ts"
import { newStaff, signIn, signInAs } from "../testing/clients.ts"
import { unique } from "../testing/sample.ts"
import { confirmLink, tokenMailedTo } from "./testing/links.ts"

const MailingTest = Layer.provideMerge(
  makeMailingServerTest(),
  Layer.merge(MailServerTest, BackstageTest),
)

const nameOfError = <A, R>(call: Effect.Effect<A, Error, R>) =>
  Effect.map(Effect.flip(call), ({ name }) => name)

layer(MailingTest, { excludeTestServices: true })("an invitation", (it) => {
  it.scoped("lets a member choose their password for a week, and a repeat mails nothing", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { rpc } = yield* signInAs("admin")
      const { id, details, password } = newStaff("clerk")
      const [member, repeat] = yield* Effect.replicateEffect(rpc.staff.invite({ id, details }), 2, {
        concurrency: 2,
      })
      expect(repeat).toEqual(member)
      expect(
        (yield* rpc._mail.list({})).entries.filter(({ to }) => to === details.email),
      ).toHaveLength(1)
      expect(
        yield* sql`
          select round(extract(epoch from expires_at - now()) / 3600)::int as hours
          from _password_links where staff_id = ${id}`,
      ).toEqual([{ hours: 7 * 24 }])

      expect(
        yield* confirmLink(yield* tokenMailedTo(details.email), Redacted.value(password)),
      ).toBe(204)
      const theirs = yield* signIn({ email: details.email, password })
      expect(yield* theirs.rpc.staff.me({})).toEqual(member)
    }),
  )

  it.scoped("is refused for an email or an ID that is taken", () =>
    Effect.gen(function* () {
      const { rpc, staff } = yield* signInAs("admin")
      const { id, details } = newStaff("clerk")
      expect(yield* nameOfError(rpc.staff.invite({ id, details: staff.details }))).toBe(
        "StaffEmailAlreadyInUseError",
      )
      expect(yield* nameOfError(rpc.staff.invite({ id: staff.id, details }))).toBe(
        "StaffIdTakenError",
      )
    }),
  )

  it.scoped("can be sent again, in place of the first, while the member is active", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const { id, details } = newStaff("clerk")
      const member = yield* rpc.staff.invite({ id, details })
      const first = yield* tokenMailedTo(details.email)
      yield* rpc.staff.inviteAgain({ id })
      expect(yield* confirmLink(first, unique())).toBe(410)
      expect(yield* confirmLink(yield* tokenMailedTo(details.email, 1), unique())).toBe(204)

      yield* rpc.staff.deactivate(member)
      expect(yield* nameOfError(rpc.staff.inviteAgain({ id }))).toBe("StaffNotInvitableError")
    }),
  )

  it.scoped("adds nobody when there is no mail server", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const { id, details } = newStaff("clerk")
      expect(yield* nameOfError(rpc.staff.invite({ id, details }))).toBe("MailIsOffError")
      expect((yield* rpc.staff.list({})).map((it) => it.id)).not.toContain(id)
    }).pipe(Effect.provide(makeServerTest({}))),
  )
})
