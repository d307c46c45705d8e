import { SqlClient } from "@effect/sql"
import { expect, it } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { BackstageTest, makeServerTest } from "../../testing/app-test.ts"

it.live("no demo persons are added without DEMO, or to a database that has staff", () =>
  Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const starts = [
      { ADMIN_EMAIL: "first@example.com", ADMIN_PASSWORD: "first password" },
      { DEMO: "true" },
    ]
    yield* Effect.forEach(starts, (it) => Effect.scoped(Layer.build(makeServerTest(it))))

    expect(yield* sql`select from persons`).toHaveLength(0)
  }).pipe(Effect.provide(BackstageTest)),
)
