import type { Staff } from "@app/domain/staff/staff"
import { Email } from "@app/domain/values/email"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import { withTwoStep } from "../auth/two-step/testing/two-step.ts"
import { MailServerTest, makeMailingServerTest } from "../mail/testing/mail-server.ts"
import { BackstageTest, makeServerTest } from "../testing/app-test.ts"
import { addStaff, postSession, signIn, signInAs, withToken } from "../testing/clients.ts"
import { unique } from "../testing/sample.ts"
import { askForLink, confirmLink, tokenMailedTo } from "./testing/links.ts"

const MailingTest = Layer.provideMerge(
  makeMailingServerTest({ TRUST_PROXY: "true" }),
  Layer.merge(MailServerTest, BackstageTest),
)

const fromElsewhere = () => ({ "x-forwarded-for": unique() })

const linkFor = ({ details }: Staff, index = 0) =>
  Effect.zipRight(askForLink(details.email, fromElsewhere()), tokenMailedTo(details.email, index))

const linksOf = ({ id }: Staff) =>
  Effect.flatMap(
    SqlClient.SqlClient,
    (sql) => sql`
      select round(extract(epoch from expires_at - now()) / 600)::int * 10 as minutes
      from _password_links where staff_id = ${id}`,
  )

layer(MailingTest, { excludeTestServices: true })("a link for a forgotten password", (it) => {
  it.scoped("sets the password once, ends the sessions and tokens, and is stored nowhere", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const member = yield* signInAs("clerk")
      const { staff, credentials, rpc } = member
      const script = yield* withToken(member)
      const token = yield* linkFor(staff)
      expect(yield* linksOf(staff)).toEqual([{ minutes: 60 }])
      expect(JSON.stringify(yield* sql`select * from _password_links`)).not.toContain(token)

      expect(yield* confirmLink(token, "short")).toBe(400)
      expect(yield* confirmLink(token, "password123")).toBe(400)
      const passwords = [unique(), unique(), unique()]
      const statuses = yield* Effect.forEach(passwords, (it) => confirmLink(token, it), {
        concurrency: 3,
      })
      expect(statuses.toSorted()).toEqual([204, 410, 410])

      const password = Redacted.make(passwords[statuses.indexOf(204)] ?? "")
      expect((yield* postSession({ ...credentials, password })).status).toBe(200)
      expect((yield* postSession(credentials)).status).toBe(401)
      expect((yield* Effect.flip(rpc.staff.me({}))).name).toBe("NotSignedInError")
      expect((yield* Effect.flip(script.rpc.staff.me({}))).name).toBe("NotSignedInError")
    }),
  )

  it.scoped("is voided by time, a newer link, a new password or email, or a deactivation", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { rpc } = yield* signInAs("admin")
      const statusAfter = Effect.fnUntraced(function* <E, R>(
        change: (staff: Staff) => Effect.Effect<unknown, E, R>,
      ) {
        const { staff } = yield* addStaff("clerk")
        const token = yield* linkFor(staff)
        yield* change(staff)
        return yield* confirmLink(token, unique())
      })
      const edit = (change: Partial<Staff["details"]>) => (staff: Staff) =>
        rpc.staff.update({
          id: staff.id,
          version: staff.version,
          details: { ...staff.details, ...change },
        })

      expect(
        yield* Effect.all(
          {
            time: statusAfter(
              ({ id }) => sql`update _password_links set expires_at = now() where staff_id = ${id}`,
            ),
            newer: statusAfter((staff) => linkFor(staff, 1)),
            password: statusAfter(({ id }) =>
              rpc.staff.resetPassword({ id, password: Redacted.make(unique()) }),
            ),
            email: statusAfter(edit({ email: Email.make(`${unique()}@example.com`) })),
            access: statusAfter((staff) =>
              Effect.flatMap(rpc.staff.deactivate(staff), (it) => rpc.staff.reactivate(it)),
            ),
            name: statusAfter(edit({ name: "Another name" })),
          },
          { concurrency: "unbounded" },
        ),
      ).toEqual({ time: 410, newer: 410, password: 410, email: 410, access: 410, name: 204 })
    }),
  )

  it.scoped("ends a lockout, but skips no second step and buys no guesses at one", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const password = Redacted.make(unique())
      const [plain, guarded, locked] = [
        yield* addStaff("clerk"),
        yield* withTwoStep("clerk"),
        yield* withTwoStep("clerk"),
      ]
      yield* Effect.forEach([plain, locked], ({ credentials }) =>
        postSession({ ...credentials, password }, fromElsewhere()),
      )
      yield* sql`update failed_attempts set failures = 10`

      const replies = yield* Effect.forEach([plain, guarded, locked], ({ staff, credentials }) =>
        linkFor(staff).pipe(
          Effect.flatMap((token) => confirmLink(token, Redacted.value(password))),
          Effect.zipRight(postSession({ ...credentials, password })),
          Effect.flatMap((response) => response.json),
        ),
      )
      expect(replies).toMatchObject([
        { id: plain.staff.id },
        { _tag: "CodeRequiredError" },
        { _tag: "TooManyAttemptsError" },
      ])
    }),
  )

  it.scoped("gets the same replies for an unknown address, up to the same limit", () =>
    Effect.gen(function* () {
      const { credentials } = yield* addStaff("clerk")
      const repliesFor = (email: string) =>
        Effect.replicateEffect(askForLink(email, fromElsewhere()), 7, { concurrency: 7 }).pipe(
          Effect.map((replies) =>
            replies
              .map(({ status, text, headers }) => [
                status,
                "retry-after" in headers,
                text.replace(/\d+/, ""),
              ])
              .toSorted(),
          ),
        )
      const known = yield* repliesFor(credentials.email)
      expect(known.map(([status]) => status)).toEqual([202, 202, 202, 202, 202, 429, 429])
      expect(yield* repliesFor(`${unique()}@example.com`)).toEqual(known)
      expect((yield* postSession(credentials)).status).toBe(200)
    }),
  )

  it.scoped("is limited for one sender too", () =>
    Effect.gen(function* () {
      const sender = fromElsewhere()
      const ask = Effect.suspend(() => askForLink(`${unique()}@example.com`, sender))
      const replies = yield* Effect.replicateEffect(ask, 31, { concurrency: 31 })
      expect(replies.filter(({ status }) => status === 429)).toHaveLength(1)
    }),
  )

  it.scoped("is refused with no mail server, whoever asks", () =>
    Effect.gen(function* () {
      const { staff } = yield* addStaff("clerk")
      const replies = yield* Effect.forEach([staff.details.email, "nobody@example.com"], (it) =>
        askForLink(it),
      )
      expect(replies.map(({ status }) => status)).toEqual([409, 409])
      expect(yield* linksOf(staff)).toEqual([])
    }).pipe(Effect.provide(makeServerTest({}))),
  )
})

layer(BackstageTest, { excludeTestServices: true })("in the demo", (it) => {
  it.scoped("mail is kept for admins to read, and its own logins get no link, then or later", () =>
    Effect.gen(function* () {
      const admin = {
        email: Email.make("admin@example.com"),
        password: Redacted.make("demo-password"),
      }
      const { staff } = yield* Effect.gen(function* () {
        const member = yield* addStaff("admin")
        const { rpc } = yield* signIn(admin)
        expect((yield* askForLink("Clerk@example.com")).status).toBe(202)
        yield* askForLink(member.staff.details.email)

        const { mode, entries } = yield* rpc._mail.list({})
        expect([mode, entries.map(({ to }) => to)]).toEqual(["keep", [member.staff.details.email]])
        const [, token = ""] = /set-password#([\w-]+)/.exec(JSON.stringify(entries)) ?? []
        expect(yield* confirmLink(token, unique())).toBe(204)
        return member
      }).pipe(Effect.provide(makeServerTest({ DEMO: "true" })))

      yield* Effect.forEach([admin.email, staff.details.email], (it) => askForLink(it)).pipe(
        Effect.provide(makeServerTest({ KEEP_MAIL: "true" })),
      )
      const sql = yield* SqlClient.SqlClient
      expect(yield* sql`select staff_id from _password_links`).toEqual([{ staffId: staff.id }])
    }),
  )
})
