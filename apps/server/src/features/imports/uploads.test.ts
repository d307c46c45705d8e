import { maxFileBytes } from "@app/domain/imports/import"
import { HttpBody } from "@effect/platform"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Stream } from "effect"
import { upload } from "../../imports/testing/importing.ts"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { csvOf, rowOf } from "./testing/files.ts"

const imports = Effect.flatMap(SqlClient.SqlClient, (sql) => sql`select from _imports`)

layer(AppTest, { excludeTestServices: true })("uploads", (it) => {
  it.scoped("an upload that stalls holds up no other", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const started = yield* Effect.makeLatch()
      const trickle = Stream.make(new Uint8Array(2 ** 24)).pipe(
        Stream.concat(Stream.execute(Effect.zipRight(started.open, Effect.never))),
      )
      const body = HttpBody.stream(trickle, "text/csv", maxFileBytes)
      yield* Effect.forkScoped(clerk.http.post("/api/imports", { body }))
      yield* started.await

      const large = Buffer.alloc(maxFileBytes, 1)
      expect((yield* upload(clerk, "/api/imports", large)).status).toBe(422)
    }),
  )

  it.scoped("an upload that ends after its sender's deactivation is not imported", () =>
    Effect.gen(function* () {
      const [admin, clerk] = yield* Effect.all([signInAs("admin"), signInAs("clerk")])
      // More than a socket buffers, so the server has let the request in before the pause.
      const start = Buffer.concat([csvOf(rowOf({})), Buffer.alloc(2 ** 24, `\n${" ".repeat(999)}`)])
      const pause = Stream.execute(Effect.orDie(admin.rpc.staff.deactivate(clerk.staff)))
      const parts = Stream.make(start, Buffer.from("\n"), Buffer.from("\n")).pipe(Stream.rechunk(1))
      const body = HttpBody.stream(Stream.concat(parts, pause))
      expect((yield* clerk.http.post("/api/imports", { body })).status).toBe(401)
      expect(yield* imports).toEqual([])
    }),
  )
})
