import { Phone } from "@app/domain/values/phone"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Option, Redacted } from "effect"
import { exporting, observe } from "../../telemetry/testing/observe.ts"
import { spansIn } from "../../telemetry/testing/otlp-bodies.ts"
import { BackstageTest } from "../../testing/app-test.ts"
import { connect, postSession, signInAs } from "../../testing/clients.ts"
import { edit, newAccount, newPerson } from "./testing/samples.ts"

layer(BackstageTest, { excludeTestServices: true })("the telemetry of persons", (it) => {
  it.scoped("one trace runs from the caller's span through service and repository to SQL", () =>
    Effect.gen(function* () {
      const [traceId, callerSpanId] = ["0af7651916cd43dd8448eb211c80319c", "b7ad6b7169203331"]
      const { result: person, exports } = yield* observe(
        exporting,
        Effect.gen(function* () {
          const { rpc, cookie } = yield* signInAs("clerk")
          const traced = yield* connect({ cookie, traceparent: `00-${traceId}-${callerSpanId}-01` })
          return yield* traced.rpc.person.get(yield* rpc.person.create(newPerson()))
        }),
      )
      const spans = spansIn(exports).filter((span) => span.traceId === traceId)
      const lineage = Array.unfold(callerSpanId, (parent) =>
        Array.findLast(spans, (span) => span.parentSpanId === parent).pipe(
          Option.map((span) => [span, span.spanId] as const),
        ),
      )

      expect(lineage.map(({ name }) => name)).toEqual([
        "person.get",
        "PersonService.get",
        "PersonRepo.get",
        "sql.execute",
      ])
      expect(lineage[0]?.attributes).toContainEqual({
        key: "id",
        value: { stringValue: person.id },
      })
    }),
  )

  it.scoped("no personal data or secret reaches a span or a log, even when calls fail", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const phone = Phone.make("+44 7700 900123")
      const request = newPerson({ name: "Private Name", phone: Option.some(phone) }, [newAccount()])
      const {
        result: secrets,
        exports,
        logs,
      } = yield* observe(
        exporting,
        Effect.gen(function* () {
          const { rpc, http, cookie, credentials } = yield* signInAs("admin")
          const person = yield* rpc.person.create(request)
          yield* postSession({ ...credentials, password: Redacted.make("mistyped-secret") })
          yield* http.get("/api/persons.csv?query=Private").pipe(Effect.flatMap((it) => it.text))
          yield* http.get("/api/nothing?query=Private")
          yield* rpc.person.list({ query: "Private", cursor: Option.none(), limit: 5 })
          yield* rpc.person.update(edit(person, { name: "Private Too" }))
          yield* Effect.flip(rpc.person.update(person))
          yield* Effect.flip(rpc.person.create(newPerson(request.details)))
          yield* sql`update persons set address = '{"city": ["Private damage"]}' where id = ${person.id}`
          yield* Effect.flip(rpc.person.get(person))
          return [
            cookie.replace(/^\w+=/, ""),
            credentials.email,
            Redacted.value(credentials.password),
          ]
        }),
      )
      const everything = [...exports, ...logs].join("\n")
      const personal = [
        "Private",
        "1980-06-15",
        phone,
        ...Option.toArray(request.details.email),
        ...request.accounts.map(({ details }) => details.meterNumber),
      ]

      expect(everything).toContain("EmailAlreadyInUseError")
      expect(everything).toContain("details.address")
      expect(
        [...personal, ...secrets, "mistyped-secret", "$argon2"].filter((it) =>
          everything.includes(it),
        ),
      ).toEqual([])
    }),
  )
})
