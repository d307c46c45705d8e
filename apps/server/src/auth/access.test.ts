import { AppApi } from "@app/domain/app-api"
import { AppRpcs, type AppRpc } from "@app/domain/app-rpcs"
import { Role } from "@app/domain/auth/permission"
import { HttpApi, HttpClientRequest, type HttpMethod } from "@effect/platform"
import type { Rpc } from "@effect/rpc"
import { expect, layer } from "@effect/vitest"
import { Effect, Record, Schema, Stream } from "effect"
import { constVoid } from "effect/Function"
import { AppTest } from "../testing/app-test.ts"
import { connect, signInAs } from "../testing/clients.ts"
import { postRpc, requestLine } from "../testing/raw-rpc.ts"
import { sample, unique } from "../testing/sample.ts"

const callers = ["nobody", ...Role.literals] as const
type Caller = (typeof callers)[number]

// The least caller that each is open to. A new RPC or route fails this test until it is listed.
const rpcs: Record<Rpc.Tag<AppRpc>, Caller> = {
  "staff.me": "viewer",
  "staff.changePassword": "viewer",
  "staff.list": "admin",
  "staff.create": "admin",
  "staff.update": "admin",
  "staff.deactivate": "admin",
  "staff.reactivate": "admin",
  "staff.resetPassword": "admin",
  "change.watch": "viewer",
  "person.get": "viewer",
  "person.list": "viewer",
  "person.checkEmail": "viewer",
  "person.create": "clerk",
  "person.update": "clerk",
  "person.delete": "admin",
  "serviceAccount.list": "viewer",
  "serviceAccount.create": "clerk",
  "serviceAccount.update": "clerk",
  "serviceAccount.suspend": "clerk",
  "serviceAccount.resume": "clerk",
  "serviceAccount.close": "clerk",
  "history.list": "viewer",
  "import.get": "clerk",
  "import.list": "clerk",
}

const routes: Record<string, Caller> = {
  "GET /health/live": "nobody",
  "GET /health/ready": "nobody",
  "GET /api/demo-logins": "nobody",
  "POST /api/session": "nobody",
  "DELETE /api/session": "nobody",
  "POST /api/imports/preview": "clerk",
  "POST /api/imports": "clerk",
  "GET /api/imports/:id/rejected.csv": "clerk",
  "GET /api/imports/sample.csv": "clerk",
  "GET /api/persons.csv": "clerk",
}

const refusals = { nobody: 401, viewer: 403, clerk: 403, admin: 403 }

const clientFor = (caller: Caller) =>
  Effect.matchEffect(Schema.decodeUnknown(Role)(caller), {
    onFailure: () => connect(),
    onSuccess: signInAs,
  })

const closedTo = (caller: Caller, table: Record<string, Caller>) =>
  Record.keys(Record.filter(table, (least) => callers.indexOf(least) > callers.indexOf(caller)))

const endpoints: Array<{ method: HttpMethod.HttpMethod; path: string }> = []
HttpApi.reflect(AppApi, {
  onGroup: constVoid,
  onEndpoint: ({ endpoint }) => endpoints.push(endpoint),
})

layer(AppTest, { excludeTestServices: true })("access", (it) => {
  it.scoped.each(callers)("every RPC, called by %s", (caller) =>
    Effect.gen(function* () {
      const { http } = yield* clientFor(caller)
      const refusal =
        { 401: "NotSignedInError", 403: "PermissionDeniedError" }[refusals[caller]] ?? ""
      const refused = yield* Effect.filter(AppRpcs.requests, ([tag, { payloadSchema }]) => {
        const Payload = Schema.make(payloadSchema.ast)
        return postRpc(http, requestLine(tag, Schema.encodeSync(Payload)(sample(Payload)))).pipe(
          Stream.runHead,
          Effect.map((reply) => JSON.stringify(reply)),
          Effect.tap((reply) => {
            expect(reply).not.toMatch(/InvalidPayloadError|ServerFaultError|Malformed/)
          }),
          Effect.map((reply) => reply.includes(refusal)),
        )
      })

      expect(refused.map(([tag]) => tag).toSorted()).toEqual(closedTo(caller, rpcs).toSorted())
    }),
  )

  it.scoped.each(callers)("every route, requested by %s", (caller) =>
    Effect.gen(function* () {
      const refused = yield* Effect.filter(endpoints, ({ method, path }) =>
        clientFor(caller).pipe(
          Effect.flatMap(({ http }) =>
            http.execute(HttpClientRequest.make(method)(path.replace(/:\w+/, unique()))),
          ),
          Effect.map(({ status }) => status === refusals[caller]),
        ),
      )
      const named = (list: typeof endpoints) =>
        list.map(({ method, path }) => `${method} ${path}`).toSorted()

      expect(named(endpoints)).toEqual(Record.keys(routes).toSorted())
      expect(named(refused)).toEqual(closedTo(caller, routes).toSorted())
    }),
  )
})
