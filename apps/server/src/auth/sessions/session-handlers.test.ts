import { NotSignedInError } from "@app/domain/auth/auth-errors"
import type { Credentials } from "@app/domain/auth/credentials"
import { sessionCookieName } from "@app/domain/product"
import { Email } from "@app/domain/values/email"
import { NodeHttpClient } from "@effect/platform-node"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Option, Redacted } from "effect"
import { StaffRepo } from "../../staff/staff-repo.ts"
import { AppTest, makeServerTest } from "../../testing/app-test.ts"
import { connect, newStaff, postSession, signInAs } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"
import { demoPassword } from "../sign-in/demo-logins.ts"
import { PasswordHasher } from "../sign-in/password-hasher.ts"

const guess = ({ email }: Pick<Credentials, "email">) => ({
  email,
  password: Redacted.make(unique()),
})

const stranger = () => guess(newStaff("viewer").details)

const statusOf = (credentials: Credentials, headers: Record<string, string> = {}) =>
  Effect.map(postSession(credentials, headers), ({ status }) => status)

layer(AppTest, { excludeTestServices: true })("sessions", (it) => {
  it.scoped("the cookie is HttpOnly and SameSite, and Secure behind HTTPS", () =>
    Effect.gen(function* () {
      const { credentials } = yield* signInAs("viewer")
      const shouted = { ...credentials, email: Email.make(credentials.email.toUpperCase()) }
      const plain = yield* postSession(shouted)
      const proxied = yield* postSession(credentials, { "x-forwarded-proto": "https" })

      expect(plain.headers["set-cookie"]).toMatch(
        new RegExp(`^${sessionCookieName}=[\\w-]{43}; Path=/; HttpOnly; SameSite=Lax$`),
      )
      expect(proxied.headers["set-cookie"]).toMatch(/; HttpOnly; Secure; SameSite=Lax$/)
    }),
  )

  it.scoped("the database holds neither the token nor the password", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { cookie, credentials, staff } = yield* signInAs("viewer")
      const stored = JSON.stringify(
        yield* sql`select * from staff join sessions on staff_id = staff.id where staff_id = ${staff.id}`,
      )

      expect(stored).toContain("$argon2id$")
      expect(stored).not.toContain(cookie.replace(`${sessionCookieName}=`, ""))
      expect(stored).not.toContain(Redacted.value(credentials.password))
    }),
  )

  it.scoped("an email that was stored with an invisible mark still signs in", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { credentials, staff } = yield* signInAs("viewer")
      yield* sql`update staff set email = email || chr(8203) where id = ${staff.id}`

      expect(yield* statusOf(credentials)).toBe(200)
    }),
  )

  it.scoped("signing out ends the session and clears the cookie", () =>
    Effect.gen(function* () {
      const { http, rpc } = yield* signInAs("viewer")
      const response = yield* http.del("/api/session")

      expect(response.headers["set-cookie"]).toMatch(`${sessionCookieName}=; Max-Age=0`)
      expect(yield* Effect.flip(rpc.staff.me({}))).toBeInstanceOf(NotSignedInError)
    }),
  )

  it.scoped("signing in again ends the old session, but failing to doesn't", () =>
    Effect.gen(function* () {
      const { rpc, cookie, credentials, staff } = yield* signInAs("viewer")

      expect(yield* statusOf(guess(credentials), { cookie })).toBe(401)
      expect(yield* rpc.staff.me({})).toEqual(staff)
      expect(yield* statusOf(credentials, { cookie })).toBe(200)
      expect(yield* Effect.flip(rpc.staff.me({}))).toBeInstanceOf(NotSignedInError)
    }),
  )

  it.scoped("staff see and end their own sessions, and nobody else's", () =>
    Effect.gen(function* () {
      const { rpc, credentials } = yield* signInAs("viewer")
      const admin = yield* signInAs("admin")
      const phone = "Mozilla/5.0 (Linux; Android 10; K) Chrome/140.0.0.0 Mobile Safari/537.36"
      yield* postSession(credentials)
      yield* postSession(credentials, { "user-agent": phone })
      const sessions = yield* rpc.staff.listSessions({})
      expect(sessions).toMatchObject([
        { current: true },
        { current: false, device: Option.some("Chrome on Android") },
        { current: false, device: Option.none() },
      ])

      yield* admin.rpc.staff.endSession(Array.unsafeGet(sessions, 2))
      yield* admin.rpc.staff.endOtherSessions({})
      yield* rpc.staff.endSession(Array.unsafeGet(sessions, 1))
      expect(yield* rpc.staff.listSessions({})).toEqual([sessions[0], sessions[2]])
      yield* rpc.staff.endOtherSessions({})
      expect(yield* rpc.staff.listSessions({})).toEqual([sessions[0]])
    }),
  )

  it.scoped("an unknown email and a wrong password get the same answers, throttled alike", () =>
    Effect.gen(function* () {
      const { credentials } = yield* signInAs("viewer")
      const answersTo = (attempt: Credentials) =>
        postSession(attempt).pipe(
          Effect.flatMap((it) =>
            Effect.map(it.text, (body) => [it.status, body.replace(/\d+/, "")]),
          ),
          Effect.replicateEffect(11),
        )
      const known = yield* answersTo(guess(credentials))

      expect(yield* answersTo(stranger())).toEqual(known)
      expect(known.map(([status]) => status)).toEqual([...Array.replicate(401, 10), 429])
      const locked = yield* postSession(credentials)
      expect(locked.status).toBe(429)
      expect(yield* locked.json).toMatchObject({
        retryAfterSeconds: Number(locked.headers["retry-after"]),
      })
    }),
  )

  it.scoped("signing in forgives earlier mistakes, and many can sign in at once", () =>
    Effect.gen(function* () {
      const { credentials } = yield* signInAs("viewer")
      const stumble = Effect.replicateEffect(statusOf(guess(credentials)), 9)
      const signInTogether = Effect.replicateEffect(statusOf(credentials), 12, {
        concurrency: "unbounded",
      })

      yield* stumble
      expect(yield* signInTogether).toEqual(Array.replicate(200, 12))
      expect(yield* stumble).toEqual(Array.replicate(401, 9))
    }),
  )

  it.scoped("one address can't try many emails, whatever it claims to a trusted proxy", () =>
    Effect.gen(function* () {
      const from = (address: string) =>
        Effect.suspend(() => statusOf(stranger(), { "x-forwarded-for": `${unique()}, ${address}` }))
      yield* Effect.replicateEffect(from("192.0.2.1"), 100, { concurrency: 4 })

      expect([yield* from("192.0.2.1"), yield* from("192.0.2.2")]).toEqual([429, 401])
      expect(yield* from("192.0.2.1:51234")).toBe(429)
    }).pipe(Effect.provide(makeServerTest({ TRUST_PROXY: "true" }))),
  )

  it.scoped.each([
    { settings: {}, host: "localhost", open: false },
    { settings: { DEMO: "true" }, host: "localhost:3000", open: true },
    { settings: { DEMO: "true" }, host: "other.test", open: false },
    { settings: { DEMO: "true", ALLOWED_HOSTS: "other.test" }, host: "other.test", open: true },
  ])("the demo's logins are offered and taken only where it is open: %j", (row) =>
    Effect.gen(function* () {
      const headers = { host: row.host }
      const member = { ...newStaff("viewer"), password: demoPassword }
      yield* StaffRepo.insert(member, yield* PasswordHasher.hash(demoPassword))
      const { http } = yield* connect(headers)
      const offered = yield* Effect.flatMap(http.get("/api/demo-logins"), (it) => it.text)
      const status = yield* statusOf({ ...member.details, password: demoPassword }, headers)

      expect([offered !== "[]", status === 200]).toEqual([row.open, row.open])
      // `fetch` won't send a Host of our choice.
    }).pipe(Effect.provide([makeServerTest(row.settings), NodeHttpClient.layer])),
  )
})
