import { Reactivity } from "@effect/experimental"
import { PgClient } from "@effect/sql-pg"
import { inject } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import { randomUUID } from "node:crypto"
import { DatabaseUrl } from "../database-url.ts"

/** A new, empty database, which is dropped when the layer is released. */
export const DatabaseUrlTest = Layer.scoped(
  DatabaseUrl,
  Effect.gen(function* () {
    const url = new URL(inject("postgresUrl"))
    const name = `test_${randomUUID().replaceAll("-", "")}`
    const sql = yield* PgClient.make({ url: Redacted.make(url.href), connectTimeout: "30 seconds" })

    yield* Effect.acquireRelease(sql`create database ${sql(name)}`, () =>
      Effect.orDie(sql`drop database ${sql(name)} with (force)`),
    )

    url.pathname = name
    return Redacted.make(url.href)
  }),
).pipe(Layer.provide(Reactivity.layer))
