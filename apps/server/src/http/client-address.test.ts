import { HttpServerRequest } from "@effect/platform"
import { expect, it } from "@effect/vitest"
import { ConfigProvider, Effect } from "effect"
import { clientAddresses } from "./client-address.ts"

it.effect.each([
  ["192.0.2.1:51234", "192.0.2.1"],
  ["[2001:db8::1]:51234", "2001:db8::1"],
  ["[2001:db8::1]", "2001:db8::1"],
  ["2001:db8::1:80", "2001:db8::1:80"],
  ["::ffff:192.0.2.1", "::ffff:192.0.2.1"],
] as const)("a trusted proxy's %s is %s", ([entry, address]) =>
  Effect.gen(function* () {
    const addressOf = yield* clientAddresses
    const headers = { "x-forwarded-for": `198.51.100.7:1, ${entry}` }
    const request = HttpServerRequest.fromWeb(new Request("http://localhost", { headers }))
    expect(addressOf(request)).toBe(address)
  }).pipe(Effect.withConfigProvider(ConfigProvider.fromJson({ TRUST_PROXY: "true" }))),
)
