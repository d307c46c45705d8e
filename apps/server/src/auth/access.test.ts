import { AppApi } from "@app/domain/app-api"
import { parts } from "@app/domain/app-parts"
import { may, Role, type Permission } from "@app/domain/app-permissions"
import { AppRpcs } from "@app/domain/app-rpcs"
import type { Feature } from "@app/domain/feature"
import { HttpApi, HttpClientRequest, type HttpMethod } from "@effect/platform"
import { expect, it, layer } from "@effect/vitest"
import { Boolean, Effect, Match, Schema, Stream } from "effect"
import { constVoid } from "effect/Function"
import { AppTest, makeServerTest } from "../testing/app-test.ts"
import { connect, signInAs } from "../testing/clients.ts"
import { postRpc, requestLine } from "../testing/raw-rpc.ts"
import { sample, unique } from "../testing/sample.ts"

const callers = ["nobody", ...Role.literals] as const
type Caller = (typeof callers)[number]

// Each feature states who may make its calls. The contracts say which calls there are.
const access = new Map(parts.flatMap((part: Feature<Permission>) => Object.entries(part.access)))

const isOpenTo = (caller: Caller) =>
  Match.type<Permission | "signedIn" | "anyone">().pipe(
    Match.when("anyone", () => true),
    Match.when("signedIn", () => caller !== "nobody"),
    Match.orElse((permission) => caller !== "nobody" && may(caller, permission)),
  )

const closedTo = (caller: Caller, calls: ReadonlyArray<string>) =>
  [...access]
    .filter(([call, needs]) => calls.includes(call) && !isOpenTo(caller)(needs))
    .map(([call]) => call)
    .toSorted()

const refusalOf = (caller: Caller) =>
  Boolean.match(caller === "nobody", {
    onTrue: () => ({ status: 401, error: "NotSignedInError" }),
    onFalse: () => ({ status: 403, error: "PermissionDeniedError" }),
  })

const clientFor = (caller: Caller) =>
  Effect.matchEffect(Schema.decodeUnknown(Role)(caller), {
    onFailure: () => connect(),
    onSuccess: signInAs,
  })

const endpoints: Array<{ method: HttpMethod.HttpMethod; path: string }> = []
HttpApi.reflect(AppApi, {
  onGroup: constVoid,
  onEndpoint: ({ endpoint }) => endpoints.push(endpoint),
})

const named = (list: typeof endpoints) =>
  list.map(({ method, path }) => `${method} ${path}`).toSorted()
const rpcs = [...AppRpcs.requests.keys()]

it("every RPC and route states who may call it", () => {
  expect([...access.keys()].toSorted()).toEqual([...rpcs, ...named(endpoints)].toSorted())
})

const rpcsRefused = Effect.fnUntraced(function* (caller: Caller, error: string) {
  const { http } = yield* clientFor(caller)
  const refused = yield* Effect.filter(AppRpcs.requests, ([tag, { payloadSchema }]) => {
    const Payload = Schema.make<object>(payloadSchema.ast)
    // A generated cursor would belong to another sort.
    const payload = { ...Schema.encodeSync(Payload)(sample(Payload)), cursor: null }
    return postRpc(http, requestLine(tag, payload)).pipe(
      Stream.runHead,
      Effect.map((reply) => JSON.stringify(reply)),
      Effect.tap((reply) => {
        expect(reply).not.toMatch(/InvalidPayloadError|ServerFaultError|Malformed/)
      }),
      Effect.map((reply) => reply.includes(error)),
    )
  })
  return refused.map(([tag]) => tag).toSorted()
})

const routesRefused = (caller: Caller) =>
  Effect.filter(endpoints, ({ method, path }) =>
    clientFor(caller).pipe(
      Effect.flatMap(({ http }) =>
        http.execute(HttpClientRequest.make(method)(path.replace(/:\w+/, unique()))),
      ),
      Effect.map(({ status }) => status === refusalOf(caller).status),
    ),
  ).pipe(Effect.map(named))

layer(AppTest, { excludeTestServices: true })("access", (it) => {
  it.scoped.each(callers)("every RPC, called by %s", (caller) =>
    Effect.gen(function* () {
      const { error } = refusalOf(caller)
      expect(yield* rpcsRefused(caller, error)).toEqual(closedTo(caller, rpcs))
    }),
  )

  it.scoped.each(callers)("every route, requested by %s", (caller) =>
    Effect.gen(function* () {
      expect(yield* routesRefused(caller)).toEqual(closedTo(caller, named(endpoints)))
    }),
  )

  it.scoped("an admin who owes a second step can only set it up", () =>
    Effect.gen(function* () {
      const refused = yield* rpcsRefused("admin", "TwoStepRequiredError")

      expect(rpcs.filter((tag) => !refused.includes(tag)).toSorted()).toEqual([
        "staff.confirmTwoStep",
        "staff.me",
        "staff.startTwoStep",
        "staff.twoStep",
      ])
      expect(yield* routesRefused("admin")).toEqual(closedTo("nobody", named(endpoints)))
    }).pipe(Effect.provide(makeServerTest({ REQUIRE_TWO_STEP: "true" }))),
  )
})
