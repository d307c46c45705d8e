import { ServerFaultError } from "@app/domain/calls/fault-errors"
import { StaffId } from "@app/domain/staff/staff"
import { SqlClient } from "@effect/sql"
import { assert, expect, layer } from "@effect/vitest"
import { Effect, Redacted, Schema } from "effect"
import { BackstageTest } from "../testing/app-test.ts"
import { connect, newStaff, postSession, signInAs } from "../testing/clients.ts"
import { unique } from "../testing/sample.ts"
import { exporting, observe } from "./testing/observe.ts"
import { seriesIn, spansIn } from "./testing/otlp-bodies.ts"

const LogLine = Schema.parseJson(
  Schema.Struct({ logLevel: Schema.String, cause: Schema.String, annotations: Schema.Object }),
)

const defectAt = Effect.fnUntraced(function* (LOG_LEVEL: string) {
  const sql = yield* SqlClient.SqlClient
  const { result, logs, exports } = yield* observe(
    () => ({ NODE_ENV: "production", LOG_LEVEL }),
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("viewer")
      yield* Effect.acquireRelease(sql`alter table staff rename to mislaid`, () =>
        Effect.orDie(sql`alter table mislaid rename to staff`),
      )
      return yield* Effect.flip(rpc.staff.me({}))
    }),
  )
  assert.instanceOf(result, ServerFaultError)
  const lines = logs
    .filter((line) => line.includes(result.reference))
    .map((line) => Schema.decodeSync(LogLine)(line))
  return { error: result, lines, exports }
}, Effect.scoped)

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
        expect.arrayContaining([
          "staff.list",
          "IdentityService.identify",
          "SessionRepo.find",
          "StaffService.list",
          "StaffRepo.list",
          "sql.execute",
        ]),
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
        const { error, lines, exports } = yield* defectAt("Info")

        expect(error).toEqual(new ServerFaultError({ reference: error.reference }))
        expect(lines).toMatchObject([{ logLevel: "ERROR", annotations: { rpc: "staff.me" } }])
        expect(lines[0]?.cause).toContain('relation "staff" does not exist')
        expect(exports).toEqual([])
      }),
  )

  it.scoped(
    "spans that nothing collects are made only for debugging, to name a defect's callers",
    () =>
      Effect.gen(function* () {
        const causeAt = (level: string) =>
          Effect.map(defectAt(level), ({ lines }) => lines[0]?.cause)

        expect(yield* causeAt("Debug")).toContain("at IdentityService.identify")
        expect(yield* causeAt("Info")).not.toContain("at IdentityService.identify")
      }),
  )

  it.scoped("no personal data or secret reaches a span or a log, even when calls fail", () =>
    Effect.gen(function* () {
      const member = newStaff("clerk")
      const request = { ...member, details: { ...member.details, name: "Private Name" } }
      const { result, exports, logs } = yield* observe(
        exporting,
        Effect.gen(function* () {
          const { rpc, http, cookie, credentials } = yield* signInAs("admin")
          yield* rpc.staff.create(request)
          yield* Effect.flip(rpc.staff.create({ ...request, id: StaffId.make(unique()) }))
          yield* postSession({ ...credentials, password: Redacted.make("Private mistake") })
          yield* http.get("/api/nothing?query=Private")
          return [cookie.replace(/^[^=]+=/, ""), credentials.email]
        }),
      )
      const everything = [...exports, ...logs].join("\n")
      const marked = ["Private", "$argon2", member.details.email, Redacted.value(member.password)]

      expect(everything).toContain(member.id)
      expect([...marked, ...result].filter((it) => everything.includes(it))).toEqual([])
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
