import { NotSignedInError, PermissionDeniedError } from "@app/domain/auth/auth-errors"
import {
  LastAdminError,
  StaffEmailAlreadyInUseError,
  StaffIdTakenError,
  StaffNotFoundError,
  StaffVersionConflictError,
} from "@app/domain/staff/staff-errors"
import { StaffDetails, type Staff } from "@app/domain/staff/staff"
import { Email } from "@app/domain/values/email"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Redacted } from "effect"
import { AppTest } from "../testing/app-test.ts"
import { newStaff, postSession, signIn, signInAs } from "../testing/clients.ts"
import { unique } from "../testing/sample.ts"

const edit = ({ id, version, details }: Staff, changes: Partial<StaffDetails>) => ({
  id,
  version,
  details: { ...details, ...changes },
})

const deactivateEveryone = Effect.flatMap(
  SqlClient.SqlClient,
  (sql) => sql`update staff set active = false`,
)

layer(AppTest, { excludeTestServices: true })("staff", (it) => {
  it.scoped.prop(
    "an admin adds anyone, who is listed and can sign in",
    [StaffDetails],
    Effect.fnUntraced(function* ([generated]) {
      const { rpc } = yield* signInAs("admin")
      const details = {
        ...generated,
        email: Email.make(`${unique()}.${generated.email}`.slice(-254)),
      }
      const request = { ...newStaff(details.role), details }
      const staff = yield* rpc.staff.create(request)
      const theirs = yield* signIn({ email: details.email, password: request.password })

      expect(staff.details).toEqual(details)
      expect(yield* rpc.staff.list({})).toContainEqual(staff)
      expect(yield* theirs.rpc.staff.me({})).toEqual(staff)
    }),
    { fastCheck: { numRuns: 5 } },
  )

  it.scoped("a create can be repeated, but not with other details or another password", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("admin")
      const request = newStaff("clerk")
      const first = yield* rpc.staff.create(request)
      const others = [
        { ...request, details: newStaff("clerk").details },
        { ...request, password: Redacted.make(unique()) },
      ]

      expect(yield* rpc.staff.create(request)).toEqual(first)
      expect(yield* Effect.forEach(others, (it) => Effect.flip(rpc.staff.create(it)))).toEqual(
        Array.replicate(new StaffIdTakenError({ staffId: request.id }), 2),
      )
    }),
  )

  it.scoped("a repeat succeeds whichever index is checked first, also beside its original", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { rpc } = yield* signInAs("admin")
      const request = newStaff("clerk")
      // Postgres checks the older index first, and this makes the key's the newer one.
      yield* sql`reindex index concurrently staff_pkey`
      const created = yield* Effect.replicateEffect(rpc.staff.create(request), 4, {
        concurrency: "unbounded",
      })

      expect(created.map(({ id }) => id)).toEqual(Array.replicate(request.id, 4))
    }),
  )

  it.scoped("a change is refused for a taken email, an old version or an unknown ID", () =>
    Effect.gen(function* () {
      const { rpc, staff: admin } = yield* signInAs("admin")
      const clerk = yield* rpc.staff.create(newStaff("clerk"))
      const email = Email.make(admin.details.email.toUpperCase())
      const current = yield* rpc.staff.update(edit(clerk, { name: "Renamed" }))
      const stranger = newStaff("clerk")

      expect(yield* Effect.flip(rpc.staff.update(edit(current, { email })))).toBeInstanceOf(
        StaffEmailAlreadyInUseError,
      )
      expect(yield* Effect.flip(rpc.staff.deactivate(clerk))).toEqual(
        new StaffVersionConflictError({ current }),
      )
      expect(
        yield* Effect.flip(rpc.staff.deactivate({ id: stranger.id, version: 1 })),
      ).toBeInstanceOf(StaffNotFoundError)
      expect(yield* Effect.flip(rpc.staff.resetPassword(stranger))).toBeInstanceOf(
        StaffNotFoundError,
      )
    }),
  )

  it.scoped("a new role applies to the next call of an open session", () =>
    Effect.gen(function* () {
      const [first, second] = yield* Effect.all([signInAs("admin"), signInAs("admin")])
      yield* second.rpc.staff.list({})
      yield* first.rpc.staff.update(edit(second.staff, { role: "clerk" }))
      expect(yield* Effect.flip(second.rpc.staff.list({}))).toBeInstanceOf(PermissionDeniedError)
    }),
  )

  it.scoped("deactivating ends sessions for good, and reactivating allows new ones", () =>
    Effect.gen(function* () {
      const [admin, clerk] = yield* Effect.all([signInAs("admin"), signInAs("clerk")])
      const deactivated = yield* admin.rpc.staff.deactivate(clerk.staff)
      expect((yield* postSession(clerk.credentials)).status).toBe(401)

      yield* admin.rpc.staff.reactivate(deactivated)
      expect(yield* Effect.flip(clerk.rpc.staff.me({}))).toBeInstanceOf(NotSignedInError)
      expect((yield* postSession(clerk.credentials)).status).toBe(200)
    }),
  )

  it.scoped("the last admin can't be demoted or deactivated", () =>
    Effect.gen(function* () {
      yield* deactivateEveryone
      const { rpc, staff } = yield* signInAs("admin")

      expect(yield* Effect.flip(rpc.staff.update(edit(staff, { role: "clerk" })))).toBeInstanceOf(
        LastAdminError,
      )
      expect(yield* Effect.flip(rpc.staff.deactivate(staff))).toBeInstanceOf(LastAdminError)
      expect(yield* rpc.staff.me({})).toEqual(staff)
    }),
  )

  it.scoped("when all admins step down at once, one stays", () =>
    Effect.gen(function* () {
      yield* deactivateEveryone
      const admins = yield* Effect.replicateEffect(signInAs("admin"), 6)
      const [errors] = yield* Effect.partition(
        admins,
        ({ rpc, staff }) => rpc.staff.deactivate(staff),
        {
          concurrency: "unbounded",
        },
      )
      expect(errors).toEqual([expect.any(LastAdminError)])
    }),
  )
})
