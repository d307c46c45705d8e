import { NotSignedInError, TwoStepRequiredError } from "@app/domain/auth/auth-errors"
import type { Code, Credentials } from "@app/domain/auth/credentials"
import {
  StaffNotFoundError,
  TwoStepNotStartedError,
  WrongCodeError,
  WrongPasswordError,
} from "@app/domain/staff/staff-errors"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Redacted, Stream } from "effect"
import { codeFor, withTwoStep, wrongCode } from "../auth/two-step/testing/two-step.ts"
import { AppTest, makeServerTest } from "../testing/app-test.ts"
import { newStaff, postSession, signIn, signInAs } from "../testing/clients.ts"

const statusWith = (credentials: Credentials) => (code: Code) =>
  Effect.map(postSession({ ...credentials, code }), ({ status }) => status)

const refusalOf = (...request: Parameters<typeof postSession>) =>
  Effect.flatMap(postSession(...request), ({ json, status, headers }) =>
    Effect.map(json, (body) => ({ status, body, cookie: headers["set-cookie"] })),
  )

layer(AppTest, { excludeTestServices: true })("two-step sign-in", (it) => {
  it.scoped("is on only once a code is confirmed, which ends the other sessions", () =>
    Effect.gen(function* () {
      const { rpc, credentials } = yield* signInAs("viewer")
      const confirm = (code: Code) => rpc.staff.confirmTwoStep({ code })
      expect(yield* Effect.flip(confirm(wrongCode))).toBeInstanceOf(TwoStepNotStartedError)
      expect(yield* Effect.flip(rpc.staff.startTwoStep({ password: wrongCode }))).toBeInstanceOf(
        WrongPasswordError,
      )

      const { uri } = yield* rpc.staff.startTwoStep(credentials)
      expect(Redacted.value(uri)).toMatch(
        /^otpauth:\/\/totp\/.*secret=[A-Z2-7]{32}&algorithm=SHA1&digits=6&period=30$/,
      )
      expect(yield* Effect.flip(confirm(wrongCode))).toBeInstanceOf(WrongCodeError)
      const elsewhere = yield* signIn(credentials)
      expect(yield* elsewhere.rpc.staff.twoStep({})).toMatchObject({ enabled: false })

      yield* confirm(yield* codeFor(uri))
      expect(yield* rpc.staff.twoStep({})).toMatchObject({ enabled: true, recoveryCodesLeft: 10 })
      expect(yield* Effect.flip(elsewhere.rpc.staff.me({}))).toBeInstanceOf(NotSignedInError)
    }),
  )

  it.scoped(
    "a confirmation that is repeated gives new recovery codes, but no other code does",
    () =>
      Effect.gen(function* () {
        const { rpc, credentials, uri, firstCode, recoveryCodes } = yield* withTwoStep("viewer")
        const again = yield* rpc.staff.confirmTwoStep({ code: firstCode })
        const other = rpc.staff.confirmTwoStep({ code: yield* codeFor(uri, 1) })

        expect(yield* Effect.flip(other)).toBeInstanceOf(TwoStepNotStartedError)
        const codes = [recoveryCodes, again.recoveryCodes].map((all) => Array.unsafeGet(all, 0))
        expect(yield* Effect.forEach(codes, statusWith(credentials))).toEqual([401, 200])
      }),
  )

  it.scoped("asks for a code only after the right password", () =>
    Effect.gen(function* () {
      const { credentials, uri } = yield* withTwoStep("viewer")
      const code = yield* codeFor(uri, 1)
      const asked = { status: 401, body: { _tag: "CodeRequiredError" }, cookie: undefined }

      expect(yield* refusalOf(credentials)).toMatchObject(asked)
      expect(yield* refusalOf({ ...credentials, code: Redacted.make(" ") })).toMatchObject(asked)
      expect(yield* refusalOf({ ...credentials, password: wrongCode, code })).toMatchObject({
        body: { _tag: "InvalidCredentialsError" },
      })
      expect(yield* statusWith(credentials)(code)).toBe(200)
    }),
  )

  it.scoped("takes no code twice, though it is sent many times at once", () =>
    Effect.gen(function* () {
      const { rpc, credentials, uri, firstCode, recoveryCodes } = yield* withTwoStep("viewer")
      const successesOf = (code: Code) =>
        Effect.replicateEffect(statusWith(credentials)(code), 4, { concurrency: 4 }).pipe(
          Effect.map((statuses) => statuses.filter((status) => status === 200).length),
        )
      const retyped = Redacted.value(Array.unsafeGet(recoveryCodes, 0)).replaceAll("-", " ")

      expect(yield* statusWith(credentials)(firstCode)).toBe(401)
      expect(yield* successesOf(yield* codeFor(uri, 1))).toBe(1)
      expect(yield* successesOf(Redacted.make(retyped.toUpperCase()))).toBe(1)
      expect(yield* rpc.staff.twoStep({})).toMatchObject({ recoveryCodesLeft: 9 })
    }),
  )

  it.scoped("counts wrong codes towards the lockout, which the password alone doesn't lift", () =>
    Effect.gen(function* () {
      const { credentials, uri } = yield* withTwoStep("viewer")
      const other = yield* withTwoStep("viewer")
      const attempt = statusWith(credentials)
      const odd = ["١٢٣٤٥٦", "12345é", "\u0000"].map(Redacted.make)
      const wrong = [...odd, ...other.recoveryCodes.slice(0, 2)]

      expect(yield* Effect.forEach(wrong, attempt)).toEqual(Array.replicate(401, 5))
      yield* postSession(credentials)
      const burst = yield* Effect.replicateEffect(attempt(wrongCode), 8, { concurrency: 8 })

      expect(burst.toSorted()).toEqual([401, 401, 401, 401, 401, 429, 429, 429])
      expect(yield* attempt(yield* codeFor(uri, 1))).toBe(429)
    }),
  )

  it.scoped("keeps the old app until a new one is confirmed, and then only the new", () =>
    Effect.gen(function* () {
      const { rpc, credentials, ...old } = yield* withTwoStep("viewer")
      const attempt = statusWith(credentials)
      const { uri } = yield* rpc.staff.startTwoStep(credentials)
      expect(yield* attempt(yield* codeFor(old.uri, 1))).toBe(200)

      yield* rpc.staff.confirmTwoStep({ code: yield* codeFor(uri) })
      expect(yield* attempt(Array.unsafeGet(old.recoveryCodes, 0))).toBe(401)
      expect(yield* attempt(yield* codeFor(uri, 1))).toBe(200)
    }),
  )

  it.scoped("stores no recovery code", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { staff, recoveryCodes } = yield* withTwoStep("viewer")
      const rows = yield* sql`select * from second_steps where staff_id = ${staff.id}`
      const bare = (text: string) => text.replaceAll("-", "").toLowerCase()

      expect(rows).toHaveLength(1)
      expect(
        recoveryCodes.filter((it) => bare(JSON.stringify(rows)).includes(bare(Redacted.value(it)))),
      ).toEqual([])
    }),
  )

  it.scoped("is turned off with the password", () =>
    Effect.gen(function* () {
      const { rpc, credentials } = yield* withTwoStep("viewer")
      expect(yield* Effect.flip(rpc.staff.stopTwoStep({ password: wrongCode }))).toBeInstanceOf(
        WrongPasswordError,
      )
      yield* rpc.staff.stopTwoStep(credentials)
      expect((yield* postSession(credentials)).status).toBe(200)
    }),
  )

  it.scoped("outlasts a new password from an admin, but not their reset of it", () =>
    Effect.gen(function* () {
      const [admin, clerk] = yield* Effect.all([signInAs("admin"), withTwoStep("clerk")])
      const { id } = clerk.staff
      yield* admin.rpc.staff.resetPassword({ id, password: clerk.credentials.password })
      expect((yield* postSession(clerk.credentials)).status).toBe(401)
      expect(yield* admin.rpc.staff.listTwoStep({})).toContain(id)
      const { rpc } = yield* signIn({ ...clerk.credentials, code: yield* codeFor(clerk.uri, 1) })
      yield* rpc.staff.me({})

      yield* admin.rpc.staff.resetTwoStep({ id })
      expect(yield* Effect.flip(rpc.staff.me({}))).toBeInstanceOf(NotSignedInError)
      expect(yield* admin.rpc.staff.listTwoStep({})).not.toContain(id)
      expect((yield* postSession(clerk.credentials)).status).toBe(200)
      expect(yield* Effect.flip(admin.rpc.staff.resetTwoStep(newStaff("clerk")))).toBeInstanceOf(
        StaffNotFoundError,
      )
    }),
  )

  it.scoped("with REQUIRE_TWO_STEP, comes before anything else and can't be turned off", () =>
    Effect.gen(function* () {
      const { rpc, credentials, staff } = yield* signInAs("admin")
      const refusals = yield* Effect.all([
        Effect.flip(rpc.staff.list({})),
        Effect.flip(rpc.staff.listSessions({})),
        Effect.flip(Stream.runHead(rpc.change.watch({}))),
      ])
      expect(refusals).toEqual(Array.replicate(new TwoStepRequiredError(), 3))
      expect(yield* rpc.staff.me({})).toEqual(staff)
      expect(yield* rpc.staff.twoStep({})).toMatchObject({ required: true, enabled: false })

      const { uri } = yield* rpc.staff.startTwoStep(credentials)
      yield* rpc.staff.confirmTwoStep({ code: yield* codeFor(uri) })
      expect(yield* rpc.staff.list({})).toContainEqual(staff)
      expect(yield* Effect.flip(rpc.staff.stopTwoStep(credentials))).toBeInstanceOf(
        TwoStepRequiredError,
      )
    }).pipe(Effect.provide(makeServerTest({ REQUIRE_TWO_STEP: "true" }))),
  )
})
