import { AppRpcs } from "@app/domain/app-rpcs"
import { Cookies, FetchHttpClient, HttpBody, HttpClient } from "@effect/platform"
import { NodeRuntime } from "@effect/platform-node"
import { RpcClient, RpcSerialization } from "@effect/rpc"
import { Console, Effect, Option, Ref } from "effect"

const url = process.argv[2] ?? "http://127.0.0.1:3000"
const login = { email: "clerk@example.com", password: "demo-password" }

const listPersons = Effect.gen(function* () {
  const api = yield* RpcClient.make(AppRpcs)
  const page = yield* api.person.list({ query: "ad", cursor: Option.none(), limit: 5 })
  yield* Effect.forEach(page.items, ({ name, city }) => Console.log(`${name}, ${city}`))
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
  yield* listPersons.pipe(
    Effect.provide(protocol),
    Effect.provideService(HttpClient.HttpClient, http),
  )
})

program.pipe(
  Effect.provide([FetchHttpClient.layer, RpcSerialization.layerNdjson]),
  NodeRuntime.runMain,
)
