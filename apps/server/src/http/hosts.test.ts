import { NodeHttpClient } from "@effect/platform-node"
import { expect, layer } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { exporting, observe } from "../telemetry/testing/observe.ts"
import { BackstageTest, makeServerTest } from "../testing/app-test.ts"
import { connect } from "../testing/clients.ts"

// `fetch` won't send a Host of our choice.
const statusWith = (headers: Record<string, string>) =>
  connect(headers).pipe(
    Effect.flatMap(({ http }) => http.get("/health/live")),
    Effect.map(({ status }) => status),
    Effect.provide(NodeHttpClient.layer),
  )

const statusesAt = (hosts: ReadonlyArray<string>) =>
  Effect.forEach(hosts, (host) => statusWith({ host }))

layer(BackstageTest, { excludeTestServices: true })("hosts and proxies", (it) => {
  it.scoped("ALLOWED_HOSTS serves its names, localhost and IP addresses, and no others", () =>
    Effect.gen(function* () {
      const served = ["app.test", "APP.test.:8443", "lan", "localhost:1", "192.0.2.1", "[::1]:80"]
      const refused = ["other.test", "x.app.test", "localhost.other.test", "127.0.0.1.other.test"]

      expect(yield* statusesAt(served)).toEqual(served.map(() => 200))
      expect(yield* statusesAt(refused)).toEqual(refused.map(() => 403))
    }).pipe(Effect.provide(makeServerTest({ ALLOWED_HOSTS: "App.test, lan:3000" }))),
  )

  it.scoped.each([{}, { ALLOWED_HOSTS: "" }])("with %o, every name is served", (settings) =>
    Effect.gen(function* () {
      expect(yield* statusesAt(["other.test"])).toEqual([200])
    }).pipe(Effect.provide(makeServerTest(settings))),
  )

  it.scoped("a URL in ALLOWED_HOSTS stops the start", () =>
    Effect.gen(function* () {
      const start = Layer.build(makeServerTest({ ALLOWED_HOSTS: "https://app.test" }))
      expect(yield* Effect.flip(start)).toMatchObject({ path: ["ALLOWED_HOSTS"] })
    }),
  )

  it.scoped.each([
    { TRUST_PROXY: "false", headers: { "x-forwarded-for": "192.0.2.1" }, warnings: 1 },
    { TRUST_PROXY: "true", headers: { "x-forwarded-for": "192.0.2.1" }, warnings: 0 },
    { TRUST_PROXY: "false", headers: {}, warnings: 0 },
  ])("a proxy that isn't trusted is warned of once: %j", ({ TRUST_PROXY, headers, warnings }) =>
    Effect.gen(function* () {
      const { logs } = yield* observe(
        (url) => ({ ...exporting(url), TRUST_PROXY }),
        Effect.replicateEffect(statusWith(headers), 3),
      )
      expect(logs.filter((line) => line.includes("TRUST_PROXY"))).toHaveLength(warnings)
    }),
  )
})
