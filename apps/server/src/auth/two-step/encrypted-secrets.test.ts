import { SqlClient } from "@effect/sql"
import { expect, it } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { explain } from "../../start-up/explain.ts"
import { BackstageTest, makeServerTest } from "../../testing/app-test.ts"
import { postSession } from "../../testing/clients.ts"
import { codeFor, withTwoStep } from "./testing/two-step.ts"

const [first, second] = ["the first key, long enough", "the second key, long enough"]

const onServer = (settings: Record<string, string>) => Effect.provide(makeServerTest(settings))

const refusalWith = (settings: Record<string, string>) =>
  Effect.void.pipe(onServer(settings), Effect.flip, Effect.map(explain))

const storedSecrets = Effect.flatMap(SqlClient.SqlClient, (sql) =>
  Effect.map(sql`select secret, pending_secret from second_steps`, (rows) => JSON.stringify(rows)),
)

const secretIn = (uri: Redacted.Redacted) =>
  new URL(Redacted.value(uri)).searchParams.get("secret") ?? ""

it.scopedLive("a key encrypts the secrets that exist, and can be changed and taken away", () =>
  Effect.gen(function* () {
    const { credentials, uri } = yield* withTwoStep("clerk").pipe(onServer({}))
    const signsIn = Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      yield* sql`update second_steps set used_steps = '{}'`
      const { status } = yield* postSession({ ...credentials, code: yield* codeFor(uri) })
      expect(status).toBe(200)
    })
    expect(yield* storedSecrets).toContain(secretIn(uri))

    const later = yield* signsIn.pipe(
      Effect.zipRight(withTwoStep("clerk")),
      onServer({ SECRET_KEY: first }),
    )
    expect(yield* storedSecrets).not.toContain(secretIn(uri))
    expect(yield* storedSecrets).not.toContain(secretIn(later.uri))
    expect(yield* refusalWith({})).toMatch(/^The setting SECRET_KEY is missing: .+\.$/)
    expect(yield* refusalWith({ SECRET_KEY: second })).toMatch(/^The setting SECRET_KEY is wrong/)

    yield* Effect.void.pipe(onServer({ SECRET_KEY: second, OLD_SECRET_KEY: first }))
    yield* signsIn.pipe(onServer({ SECRET_KEY: second }))
    yield* Effect.void.pipe(onServer({ OLD_SECRET_KEY: second }))
    yield* signsIn.pipe(onServer({}))
  }).pipe(Effect.provide(BackstageTest)),
)

it.scopedLive("a lost key is given up by its ID, and takes only the second steps with it", () =>
  Effect.gen(function* () {
    const { credentials } = yield* withTwoStep("clerk").pipe(onServer({ SECRET_KEY: first }))
    const refusal = yield* refusalWith({ SECRET_KEY: second })
    const LOST_KEY_ID = /LOST_KEY_ID=(\w+)/.exec(refusal)?.[1] ?? ""
    const status = Effect.map(postSession(credentials), (response) => response.status)

    expect(yield* status.pipe(onServer({ SECRET_KEY: first, LOST_KEY_ID }))).toBe(401)
    expect(yield* status.pipe(onServer({ SECRET_KEY: second, LOST_KEY_ID }))).toBe(200)
    expect(yield* refusalWith({ LOST_KEY_ID })).toContain("SECRET_KEY is missing")
  }).pipe(Effect.provide(BackstageTest)),
)
