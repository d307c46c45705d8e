import { NotSignedInError } from "@app/domain/auth/auth-errors"
import { WrongPasswordError } from "@app/domain/staff/staff-errors"
import { expect, layer } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { PasswordHasher } from "../auth/sign-in/password-hasher.ts"
import { AppTest } from "../testing/app-test.ts"
import { newStaff, postSession, signIn, signInAs } from "../testing/clients.ts"
import { StaffRepo } from "./staff-repo.ts"

const newPassword = Redacted.make("a new pässword")

layer(AppTest, { excludeTestServices: true })("passwords", (it) => {
  it.scoped("a common password can't be set, but one that is stored keeps working", () =>
    Effect.gen(function* () {
      const { rpc, staff, credentials } = yield* signInAs("admin")
      const password = Redacted.make("password")
      const member = { ...newStaff("clerk"), password }
      const refusals = yield* Effect.all([
        Effect.flip(rpc.staff.create(member)),
        Effect.flip(rpc.staff.resetPassword({ id: staff.id, password })),
        Effect.flip(
          rpc.staff.changePassword({
            currentPassword: credentials.password,
            newPassword: password,
          }),
        ),
      ])
      expect(refusals).toMatchObject(
        ["password", "password", "newPassword"].map((field) => ({ problems: [{ field }] })),
      )

      yield* StaffRepo.insert(member, yield* PasswordHasher.hash(password))
      expect((yield* postSession({ ...member.details, password })).status).toBe(200)
    }),
  )

  it.scoped("a reset ends that member's sessions, and only the new password works", () =>
    Effect.gen(function* () {
      const [admin, clerk] = yield* Effect.all([signInAs("admin"), signInAs("clerk")])
      yield* admin.rpc.staff.resetPassword({ id: clerk.staff.id, password: newPassword })
      const decomposed = Redacted.make(Redacted.value(newPassword).normalize("NFD"))

      expect(yield* Effect.flip(clerk.rpc.staff.me({}))).toBeInstanceOf(NotSignedInError)
      expect((yield* postSession(clerk.credentials)).status).toBe(401)
      expect((yield* postSession({ ...clerk.credentials, password: decomposed })).status).toBe(200)
    }),
  )

  it.scoped("changing one's own password needs the old one, and ends the other sessions", () =>
    Effect.gen(function* () {
      const { rpc, staff, credentials } = yield* signInAs("viewer")
      const elsewhere = yield* signIn(credentials)

      expect(
        yield* Effect.flip(rpc.staff.changePassword({ currentPassword: newPassword, newPassword })),
      ).toBeInstanceOf(WrongPasswordError)
      const change = rpc.staff.changePassword({
        currentPassword: credentials.password,
        newPassword,
      })
      yield* change
      // As after a lost reply.
      yield* change

      expect(yield* rpc.staff.me({})).toEqual(staff)
      expect(yield* Effect.flip(elsewhere.rpc.staff.me({}))).toBeInstanceOf(NotSignedInError)
      expect((yield* postSession({ ...credentials, password: newPassword })).status).toBe(200)
    }),
  )
})
