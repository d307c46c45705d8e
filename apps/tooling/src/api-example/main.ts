import { AppRpcs } from "@app/domain/app-rpcs"
import { Cookies, FetchHttpClient, HttpBody, HttpClient } from "@effect/platform"
import { NodeRuntime } from "@effect/platform-node"
import { RpcClient, RpcSerialization } from "@effect/rpc"
import { Console, Effect, Ref } from "effect"

const url = process.argv[2] ?? "http://127.0.0.1:3000"
const login = { email: "admin@example.com", password: "demo-password" }

const listStaff = Effect.gen(function* () {
  const api = yield* RpcClient.make(AppRpcs)
  const staff = yield* api.staff.list({})
  yield* Effect.forEach(staff, ({ details }) => Console.log(`${details.name}, ${details.role}`))
}).pipe(
  Effect.catchTag("DatabaseUnavailableError", ({ message }) => Console.error(message)),
  Effect.scoped,
)

const program = Effect.gen(function* () {
  const http = (yield* HttpClient.HttpClient).pipe(
    HttpClient.filterStatusOk,
    HttpClient.withCookiesRef(yield* Ref.make(Cookies.empty)),
  )
  yield* http.post(`${url}/api/session`, { body: HttpBody.unsafeJson(login) })

  const protocol = RpcClient.layerProtocolHttp({ url: `${url}/rpc` })
  yield* listStaff.pipe(
    Effect.provide(protocol),
    Effect.provideService(HttpClient.HttpClient, http),
  )
})

program.pipe(
  Effect.provide([FetchHttpClient.layer, RpcSerialization.layerNdjson]),
  NodeRuntime.runMain,
)
