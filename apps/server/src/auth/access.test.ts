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
import { connect, signInAs, withToken } from "../testing/clients.ts"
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
  [...new Set(list.map(({ method, path }) => `${method} ${path}`))].toSorted()
const rpcs = [...AppRpcs.requests.keys()]

it("every RPC and route states who may call it", () => {
  expect([...access.keys()].toSorted()).toEqual([...rpcs, ...named(endpoints)].toSorted())
})

type Client = ReturnType<typeof clientFor>

const rpcsRefused = Effect.fnUntraced(function* (client: Client, error: string) {
  const { http } = yield* client
  const refused = yield* Effect.filter(AppRpcs.requests, ([tag, { payloadSchema }]) => {
    const Payload = Schema.make<object>(payloadSchema.ast)
    // A generated cursor would belong to another sort, and a generated expiry would be past.
    const payload = {
      ...Schema.encodeSync(Payload)(sample(Payload)),
      cursor: null,
      expiresOn: null,
    }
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

const routesRefused = (client: Client, refusal: number) =>
  Effect.filter(endpoints, ({ method, path }) =>
    client.pipe(
      Effect.flatMap(({ http }) =>
        http.execute(HttpClientRequest.make(method)(path.replace(/:\w+/, unique()))),
      ),
      Effect.map(({ status }) => status === refusal),
    ),
  ).pipe(Effect.map(named))

layer(AppTest, { excludeTestServices: true })("access", (it) => {
  it.scoped.each(callers)("every RPC, called by %s", (caller) =>
    Effect.gen(function* () {
      const { error } = refusalOf(caller)
      expect(yield* rpcsRefused(clientFor(caller), error)).toEqual(closedTo(caller, rpcs))
    }),
  )

  it.scoped.each(callers)("every route, requested by %s", (caller) =>
    Effect.gen(function* () {
      const { status } = refusalOf(caller)
      expect(yield* routesRefused(clientFor(caller), status)).toEqual(
        closedTo(caller, named(endpoints)),
      )
    }),
  )

  it.scoped.each([false, true])("every call, by an admin's token with readOnly %s", (readOnly) =>
    Effect.gen(function* () {
      const client = Effect.succeed(yield* withToken(yield* signInAs("admin"), { readOnly }))
      const refused = [
        ...(yield* rpcsRefused(client, "PermissionDeniedError")),
        ...(yield* routesRefused(client, 403)),
      ]
      const open = [...access].filter(
        ([call, needs]) => !refused.includes(call) && needs !== "anyone",
      )
      const openWhere = (isSuch: (call: string, needs: string) => boolean) =>
        open.filter(([call, needs]) => isSuch(call, needs)).map(([call]) => call)

      expect(openWhere((call) => call.startsWith("staff.")).toSorted()).toEqual([
        "staff.me",
        "staff.nameOf",
        "staff.names",
        "staff.today",
      ])
      expect(openWhere((_, needs) => needs === "manageStaff")).toEqual([])
      expect(refused.filter((call) => /(^|\.)read$/.test(access.get(call) ?? ""))).toEqual([])

      const writes = [...access].filter(([_, needs]) => /(^|\.)(edit|delete)$/.test(needs))
      expect(writes.filter(([call]) => refused.includes(call) !== readOnly)).toEqual([])
    }),
  )

  it.scoped("an admin who owes a second step can only set it up", () =>
    Effect.gen(function* () {
      const refused = yield* rpcsRefused(clientFor("admin"), "TwoStepRequiredError")

      expect(rpcs.filter((tag) => !refused.includes(tag)).toSorted()).toEqual([
        "staff.confirmTwoStep",
        "staff.me",
        "staff.startTwoStep",
        "staff.twoStep",
      ])
      expect(yield* routesRefused(clientFor("admin"), 403)).toEqual(
        closedTo("nobody", named(endpoints)),
      )
    }).pipe(Effect.provide(makeServerTest({ REQUIRE_TWO_STEP: "true" }))),
  )
})
