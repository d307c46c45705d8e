import { FileSystem, HttpBody, HttpServer } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { BackstageTest, makeServerTest } from "../testing/app-test.ts"
import { connect, postSession, signInAs } from "../testing/clients.ts"
import { requestLine } from "../testing/raw-rpc.ts"
import { securityHeaders } from "./security-headers.ts"

const statusesWith = Effect.fnUntraced(function* (headers: Record<string, string>) {
  const { cookie, credentials } = yield* signInAs("viewer")
  const { http } = yield* connect({ cookie, ...headers })
  const responses = yield* Effect.all([
    http.post("/rpc", { body: HttpBody.text(requestLine("staff.me", {})) }),
    postSession(credentials, headers),
    http.del("/api/session"),
  ])
  return responses.map(({ status }) => status)
})

const withClient = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const WEB_ROOT = yield* fs.makeTempDirectoryScoped()
  yield* fs.writeFileString(`${WEB_ROOT}/index.html`, "the page")
  return makeServerTest({ WEB_ROOT })
})

const AppWithClientTest = Layer.provideMerge(Layer.unwrapScoped(withClient), BackstageTest).pipe(
  Layer.provide(NodeContext.layer),
)

layer(AppWithClientTest, { excludeTestServices: true })("routes", (it) => {
  it.scoped("keep an idle connection for longer than a load balancer does", () =>
    Effect.gen(function* () {
      const { http } = yield* connect()
      expect((yield* http.get("/health/live")).headers["keep-alive"]).toBe("timeout=620")
    }),
  )

  it.scoped.each([
    { origin: "https://elsewhere.example" },
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site" },
    { "sec-fetch-site": "same-site" },
  ] as const)("refuse a request marked %o", (headers) =>
    Effect.gen(function* () {
      expect(yield* statusesWith(headers)).toEqual([403, 403, 403])
    }),
  )

  it.scoped("accept programs, the app's own pages, and those pages behind a proxy", () =>
    Effect.gen(function* () {
      const origin = yield* HttpServer.addressFormattedWith(Effect.succeed)
      const proxied = { origin: "https://app.example", "sec-fetch-site": "same-origin" }

      expect(yield* statusesWith({})).toEqual([200, 200, 204])
      expect(yield* statusesWith({ origin })).toEqual([200, 200, 204])
      expect(yield* statusesWith(proxied)).toEqual([200, 200, 204])
    }),
  )

  it.scoped.each([
    ["/health/live", 200],
    ["/health/ready", 200],
    ["/api/openapi.json", 200],
    ["/api/nothing", 404],
    ["/rpc", 404],
    ["/assets/nothing.js", 404],
  ] as const)("GET %s answers %i with the security headers", ([path, status]) =>
    Effect.gen(function* () {
      const { http } = yield* connect()
      expect(yield* http.get(path)).toMatchObject({
        status,
        headers: Object.fromEntries(securityHeaders),
      })
    }),
  )

  it.scoped.each([
    "/",
    "/api-keys",
    "/rpc-log",
    "/api.v2",
    "/staff/health/1",
    "/healthy?next=/api/",
  ])("%s is a page of the client", (path) =>
    Effect.gen(function* () {
      const { http } = yield* connect()
      expect(yield* (yield* http.get(path)).text).toBe("the page")
      expect(yield* http.head(path)).toMatchObject({ status: 200 })
      expect(yield* http.post(path)).toMatchObject({ status: 404 })
    }),
  )

  it.scoped.each([
    ["{", 400, "must be a JSON object"],
    ['{"email":"a@example.com"}', 400, "password: is missing"],
    [" ".repeat(20_000), 413, "16,384 bytes"],
  ] as const)("a bad sign-in body is explained (%#)", ([body, status, reason]) =>
    Effect.gen(function* () {
      const { http } = yield* connect()
      const response = yield* http.post("/api/session", { body: HttpBody.text(body) })

      expect(response.status).toBe(status)
      expect(yield* response.text).toContain(reason)
    }),
  )

  it.scoped("a route's defect shows nothing but a reference", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { credentials } = yield* signInAs("viewer")
      yield* Effect.acquireRelease(sql`alter table sessions rename to mislaid`, () =>
        Effect.orDie(sql`alter table mislaid rename to sessions`),
      )
      const response = yield* postSession(credentials)

      expect(response.status).toBe(500)
      expect(yield* response.text).toMatch(
        /^{"reference":"\w+","message":"Something went wrong on our side.","_tag":"ServerFaultError"}$/,
      )
    }),
  )
})
