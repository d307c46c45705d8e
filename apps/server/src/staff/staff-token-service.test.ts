import {
  NotSignedInError,
  SessionExpiredError,
  TwoStepRequiredError,
} from "@app/domain/auth/auth-errors"
import { WrongPasswordError } from "@app/domain/staff/staff-errors"
import { TooManyStaffTokensError } from "@app/domain/staff/staff-token"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Mailbox, Option, Redacted } from "effect"
import { AppTest, makeServerTest } from "../testing/app-test.ts"
import { connect, signInAs, withToken } from "../testing/clients.ts"
import { unique } from "../testing/sample.ts"

const on = (day: string) => ({ expiresOn: Option.some(CalendarDate.make(day)) })

layer(AppTest, { excludeTestServices: true })("a token", (it) => {
  it.scoped("acts as its member with their present role, is stored hashed, and shows its use", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const [admin, clerk] = yield* Effect.all([signInAs("admin"), signInAs("clerk")])
      const { id, token, rpc } = yield* withToken(clerk)
      const listed = clerk.rpc.staff.listTokens({})
      expect(yield* listed).toMatchObject([{ id, name: "Nightly sync", lastUsedAt: Option.none() }])

      const { version, details } = clerk.staff
      const demoted = yield* admin.rpc.staff.update({
        id: clerk.staff.id,
        version,
        details: { ...details, role: "viewer" },
      })
      expect(yield* rpc.staff.me({})).toEqual(demoted)
      expect((yield* listed).map(({ lastUsedAt }) => Option.isSome(lastUsedAt))).toEqual([true])
      expect(yield* admin.rpc.staff.listTokens({})).toEqual([])
      expect(JSON.stringify(yield* sql`select * from _staff_tokens`)).not.toContain(
        Redacted.value(token).slice(4),
      )
    }),
  )

  it.scoped("needs the password, a day that isn't past, and room among the member's tokens", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const clerk = yield* signInAs("clerk")
      const refusalOf = (details: Parameters<typeof withToken>[1]) =>
        Effect.flip(withToken(clerk, details))

      expect(yield* refusalOf({ password: Redacted.make("?") })).toBeInstanceOf(WrongPasswordError)
      expect(yield* refusalOf(on("2020-01-01"))).toMatchObject({
        problems: [{ field: "expiresOn" }],
      })
      yield* sql`
        insert into _staff_tokens (staff_id, token_hash, name, read_only, created_at)
        select ${clerk.staff.id}, n, n, true, now() from generate_series(1, 99) as n`
      yield* withToken(clerk, on("9999-12-31"))
      expect(yield* refusalOf({})).toBeInstanceOf(TooManyStaffTokensError)
    }),
  )

  it.scoped("lasts to the end of its day in TIME_ZONE", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const clerk = yield* signInAs("clerk")
      const { id, rpc } = yield* withToken(clerk, on("2999-01-01"))
      expect(yield* sql`select expires_at from _staff_tokens where id = ${id}`).toEqual([
        { expiresAt: "2999-01-01 14:59:59.999+00" },
      ])

      yield* sql`update _staff_tokens set expires_at = '2020-01-01' where id = ${id}`
      expect(yield* Effect.flip(rpc.staff.me({}))).toBeInstanceOf(SessionExpiredError)
      expect(yield* clerk.rpc.staff.listTokens({})).toMatchObject([{ expired: true }])
    }).pipe(Effect.provide(makeServerTest({ TIME_ZONE: "Asia/Tokyo" }))),
  )

  it.scoped("is revoked by its member alone, and its stream ends with it", () =>
    Effect.gen(function* () {
      const [admin, clerk] = yield* Effect.all([signInAs("admin"), signInAs("clerk")])
      const { id, rpc } = yield* withToken(clerk, { readOnly: true })
      yield* admin.rpc.staff.revokeToken({ id })
      const batches = yield* Mailbox.fromStream(rpc.change.watch({ topics: [] }))
      yield* batches.take

      yield* clerk.rpc.staff.revokeToken({ id })
      const end = Effect.flip(Effect.forever(batches.take))
      // Sooner than a heartbeat would find it out.
      expect(yield* Effect.timeout(end, "8 seconds")).toBeInstanceOf(NotSignedInError)
    }),
  )

  it.scoped("ends for good with a deactivation, and with an admin's reset of the password", () =>
    Effect.gen(function* () {
      const admin = yield* signInAs("admin")
      const [one, other] = yield* Effect.all([signInAs("clerk"), signInAs("clerk")])
      const tokens = yield* Effect.all([withToken(one), withToken(other)])

      yield* admin.rpc.staff.reactivate(yield* admin.rpc.staff.deactivate(one.staff))
      yield* admin.rpc.staff.resetPassword({
        id: other.staff.id,
        password: Redacted.make(unique()),
      })
      const errors = yield* Effect.forEach(tokens, ({ rpc }) => Effect.flip(rpc.staff.me({})))
      expect(errors.map(({ name }) => name)).toEqual(["NotSignedInError", "NotSignedInError"])
    }),
  )

  it.scoped("counts instead of a cookie beside it, but a proxy's own bearer token doesn't", () =>
    Effect.gen(function* () {
      const { cookie, staff } = yield* signInAs("admin")
      const { authorization } = yield* withToken(yield* signInAs("viewer"))
      const me = (authorization: string) =>
        Effect.flatMap(connect({ cookie, authorization }), ({ rpc }) => rpc.staff.me({}))

      expect((yield* me(authorization)).details.role).toBe("viewer")
      expect(yield* Effect.flip(me(`${authorization}x`))).toBeInstanceOf(NotSignedInError)
      expect(yield* me("Bearer eyJhbGciOiJub25lIn0.e30.")).toEqual(staff)
    }),
  )

  it.scoped("doesn't spare its member a second step that is required", () =>
    Effect.gen(function* () {
      const { authorization } = yield* withToken(yield* signInAs("clerk"))
      const refusal = yield* connect({ authorization }).pipe(
        Effect.flatMap(({ rpc }) => Effect.flip(rpc.staff.names({ query: "" }))),
        Effect.provide(makeServerTest({ REQUIRE_TWO_STEP: "true" })),
      )
      expect(refusal).toBeInstanceOf(TwoStepRequiredError)
    }),
  )
})
