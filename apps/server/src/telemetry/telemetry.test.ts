import { ServerFaultError } from "@app/domain/calls/fault-errors"
import { SqlClient } from "@effect/sql"
import { assert, expect, layer } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { BackstageTest } from "../testing/app-test.ts"
import { connect, signInAs } from "../testing/clients.ts"
import { exporting, observe } from "./testing/observe.ts"
import { seriesIn, spansIn } from "./testing/otlp-bodies.ts"

layer(BackstageTest, { excludeTestServices: true })("telemetry", (it) => {
  it.scoped("a call's spans join the caller's trace", () =>
    Effect.gen(function* () {
      const traceId = "0af7651916cd43dd8448eb211c80319c"
      const { exports } = yield* observe(
        exporting,
        signInAs("admin").pipe(
          Effect.flatMap(({ cookie }) =>
            connect({ cookie, traceparent: `00-${traceId}-b7ad6b7169203331-01` }),
          ),
          Effect.flatMap(({ rpc }) => rpc.staff.list({})),
        ),
      )
      const spans = spansIn(exports).filter((span) => span.traceId === traceId)

      expect(spans.map(({ name }) => name)).toEqual(
        expect.arrayContaining(["staff.list", "StaffService.list", "sql.execute"]),
      )
    }),
  )

  it.scoped("calls, errors by tag and durations are exported per RPC", () =>
    Effect.gen(function* () {
      const { exports } = yield* observe(
        exporting,
        Effect.flatMap(signInAs("viewer"), ({ rpc }) => Effect.flip(rpc.staff.list({}))),
      )

      expect(seriesIn(exports)).toEqual(
        expect.arrayContaining([
          "rpc.calls staff.list",
          "rpc.errors PermissionDeniedError staff.list",
          "rpc.duration ms staff.list",
        ]),
      )
    }),
  )

  it.scoped(
    "a defect gives the caller only a reference, which finds a line of JSON in the log",
    () =>
      Effect.gen(function* () {
        const sql = yield* SqlClient.SqlClient
        const {
          result: error,
          logs,
          exports,
        } = yield* observe(
          () => ({ NODE_ENV: "production" }),
          Effect.gen(function* () {
            const { rpc } = yield* signInAs("viewer")
            yield* Effect.acquireRelease(sql`alter table staff rename to mislaid`, () =>
              Effect.orDie(sql`alter table mislaid rename to staff`),
            )
            return yield* Effect.flip(rpc.staff.me({}))
          }),
        )
        assert.instanceOf(error, ServerFaultError)
        const LogLine = Schema.parseJson(
          Schema.Struct({ logLevel: Schema.String, cause: Schema.String }),
        )
        const lines = logs
          .filter((line) => line.includes(error.reference))
          .map((line) => Schema.decodeSync(LogLine)(line))

        expect(error).toEqual(new ServerFaultError({ reference: error.reference }))
        expect(lines.map(({ logLevel }) => logLevel)).toEqual(["ERROR"])
        expect(lines[0]?.cause).toContain('relation "staff" does not exist')
        expect(exports).toEqual([])
      }),
  )

  it.scoped("LOG_LEVEL decides what is logged", () =>
    Effect.gen(function* () {
      const logsAt = (LOG_LEVEL: string) =>
        Effect.map(
          observe(() => ({ LOG_LEVEL }), Effect.void),
          ({ logs }) => logs.join(),
        )

      expect(yield* logsAt("debug")).toMatch(/DEBUG.*The database is up to date/)
      expect(yield* logsAt("error")).toBe("")
    }),
  )
})
