import { NotSignedInError } from "@app/domain/auth/auth-errors"
import type { Credentials } from "@app/domain/auth/credentials"
import { sessionCookieName } from "@app/domain/product"
import { Email } from "@app/domain/values/email"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Redacted } from "effect"
import { AppTest, makeServerTest } from "../testing/app-test.ts"
import { connect, newStaff, postSession, signInAs } from "../testing/clients.ts"
import { unique } from "../testing/sample.ts"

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
        yield* sql`select * from staff join sessions on staff_id = id where id = ${staff.id}`,
      )

      expect(stored).toContain("$argon2id$")
      expect(stored).not.toContain(cookie.replace(`${sessionCookieName}=`, ""))
      expect(stored).not.toContain(Redacted.value(credentials.password))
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
      expect(yield* statusOf(credentials)).toBe(429)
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
    }).pipe(Effect.provide(makeServerTest({ TRUST_PROXY: "true" }))),
  )

  it.scoped("demo logins are offered only in demo mode", () =>
    Effect.gen(function* () {
      const logins = connect().pipe(
        Effect.flatMap(({ http }) => http.get("/api/demo-logins")),
        Effect.flatMap((it) => it.json),
      )
      expect(yield* logins).toEqual([])
      expect(yield* Effect.provide(logins, makeServerTest({ DEMO: "true" }))).toHaveLength(3)
    }),
  )
})
