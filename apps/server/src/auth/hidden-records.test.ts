import { AppApi } from "@app/domain/app-api"
import { Role } from "@app/domain/app-permissions"
import { AppRpcs } from "@app/domain/app-rpcs"
import { features } from "@app/domain/features"
import { HttpApi, type HttpClient } from "@effect/platform"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Layer, Option, Schema, Stream } from "effect"
import { constVoid } from "effect/Function"
import { isRestricted, RecordTables, type TableRule, visibleRows } from "../records/visibility.ts"
import { BackstageTest, makeServerTest } from "../testing/app-test.ts"
import { signInAs } from "../testing/clients.ts"
import { postRpc, requestLine } from "../testing/raw-rpc.ts"
import { sample, unique } from "../testing/sample.ts"

const contracts: ReadonlyArray<{
  rpcs: { requests: ReadonlyMap<string, unknown> }
  topics: ReadonlyArray<{ name: string }>
}> = features

// The contracts say which calls there are, so a new one is tried without anyone remembering to.
const tags = [...contracts.flatMap(({ rpcs }) => [...rpcs.requests.keys()]), "history.ofRecord"]

const downloads: Array<string> = []
HttpApi.reflect(AppApi, {
  onGroup: constVoid,
  onEndpoint: ({ endpoint }) =>
    downloads.push(...[endpoint].filter(({ method }) => method === "GET").map(({ path }) => path)),
})

const uuid = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi

const firstPage = { query: "", cursor: null, limit: 100 }

/** Generated payloads of a call, each with `$id` in one of the places that take an ID. */
const payloadsOf = (tag: string, version: number) =>
  Array.fromNullable(AppRpcs.requests.get(tag)).flatMap(({ payloadSchema }) => {
    const Payload = Schema.make<object>(payloadSchema.ast)
    return [version, version + 1].flatMap((sent) => {
      const generated = Schema.encodeSync(Payload)(sample(Payload))
      const json = JSON.stringify({ ...generated, ...firstPage, filter: {}, version: sent })
      return [...json.matchAll(uuid)].map(
        ({ 0: id, index }) => `${json.slice(0, index)}$id${json.slice(index + id.length)}`,
      )
    })
  })

/** Another feature's create, under this ID, only makes a record of its own kind. */
const createsAnotherKind = ({ topic }: TableRule, tag: string, payload: string) =>
  tag.endsWith(".create") &&
  payload.startsWith('{"id":"$id"') &&
  !contracts.some(
    ({ rpcs, topics }) => rpcs.requests.has(tag) && topics.some(({ name }) => name === topic),
  )

const replyTo = (http: HttpClient.HttpClient, tag: string, payload: string) =>
  postRpc(
    http,
    requestLine(tag, "$payload").replace('"$payload"', () => payload),
  ).pipe(
    Stream.runHead,
    Effect.map((reply) => JSON.stringify(Option.getOrNull(reply))),
  )

const tryEveryCall = Effect.fnUntraced(function* (
  http: HttpClient.HttpClient,
  table: TableRule,
  hidden: { id: string; version: number },
) {
  const isShown = (reply: string) => reply.includes(`"id":"${hidden.id}"`)

  for (const tag of tags) {
    expect(yield* replyTo(http, tag, JSON.stringify(firstPage)), tag).not.toSatisfy(isShown)

    const payloads = payloadsOf(tag, hidden.version)
    for (const payload of payloads.filter((it) => !createsAnotherKind(table, tag, it))) {
      const unknownId = unique()
      const ofUnknown = yield* replyTo(http, tag, payload.replace("$id", unknownId))
      const compare = Effect.map(
        replyTo(http, tag, payload.replace("$id", hidden.id)),
        (ofHidden) => {
          // A create must refuse an ID that is taken, and a list may hold the record's visible children.
          const mayDiffer = ofHidden.includes("IdTakenError") || tag.endsWith(".list")
          const isAlike = ofHidden.replaceAll(hidden.id, unknownId) === ofUnknown

          expect(mayDiffer || isAlike, `${tag} ${payload}\n${ofHidden}\n${ofUnknown}`).toBe(true)
          expect(ofHidden, `${tag} ${payload}`).not.toMatch(/"current":/)
        },
      )
      // Where the call made a record of that ID, it would now make one of the hidden ID too.
      yield* Effect.unless(compare, () => ofUnknown.includes(`"id":"${unknownId}"`))
    }
  }

  for (const path of downloads) {
    const ofHidden = yield* http.get(path.replace(/:\w+/, hidden.id))
    const ofUnknown = yield* http.get(path.replace(/:\w+/, unique()))

    expect(ofHidden.status, path).toBe(ofUnknown.status)
    expect(yield* ofHidden.text, path).not.toMatch(new RegExp(`^"?${hidden.id}`, "m"))
  }
})

/** Tells whether the demo has a record of the table that a new member in this role can't see. */
const tryAs = Effect.fnUntraced(function* (role: Role, table: TableRule) {
  const sql = yield* SqlClient.SqlClient
  const { staff, http } = yield* signInAs(role)
  const hidden = yield* sql<{ id: string; version: number }>`
    select id, version from ${sql(table.name)}
    where id not in (select id from ${visibleRows(sql, table, staff)}) limit 1`
  yield* Effect.forEach(hidden, (record) => tryEveryCall(http, table, record))
  return hidden.length > 0
})

const DemoTest = Layer.provideMerge(makeServerTest({ DEMO: "true" }), BackstageTest)

layer(DemoTest, { excludeTestServices: true })("a hidden record", (it) => {
  it.scoped("is answered as an unknown ID is, by every call of every feature", () =>
    Effect.gen(function* () {
      const restricted = (yield* RecordTables).filter(isRestricted)
      const tried = yield* Effect.filter(restricted, (table) =>
        Effect.map(
          Effect.forEach(Role.literals, (role) => tryAs(role, table)),
          (found) => found.includes(true),
        ),
      )

      expect(tried, "The demo needs a hidden record in each such table").toEqual(restricted)
    }),
  )
})
