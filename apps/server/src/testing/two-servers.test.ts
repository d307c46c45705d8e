import { expect, layer } from "@effect/vitest"
import { Array, Effect, Stream } from "effect"
import { newStaff } from "./clients.ts"
import { postSession } from "./remote-client.ts"
import { until } from "./observe.ts"
import { Servers, ServersTest } from "./two-servers.ts"

layer(ServersTest, { excludeTestServices: true })("two servers", (it) => {
  it.effect("set up a new database once between them", () =>
    Effect.gen(function* () {
      const { sql } = yield* Servers
      expect(yield* sql`select from staff`).toHaveLength(4)
    }),
  )

  it.scoped("tell each other's watchers of a change", () =>
    Effect.gen(function* () {
      const { one, other } = yield* Servers
      const batches = yield* Stream.toQueueOfElements(one.rpc.change.watch({}))
      const nextBatch = Effect.flatten(batches.take)
      yield* nextBatch

      yield* other.rpc.staff.create(newStaff("clerk"))
      const { topics } = yield* until(nextBatch, ({ topics }) => topics.includes("staff"))
      expect(topics).toEqual(["staff"])
    }),
  )

  it.effect("count failed sign-ins together", () =>
    Effect.gen(function* () {
      const { one, other } = yield* Servers
      const attempt = (password: string) => (url: string) =>
        Effect.map(
          postSession(url, { email: "clerk@example.com", password }),
          ({ status }) => status,
        )
      const urls = [one.url, other.url]

      const guesses = yield* Effect.forEach(
        Array.replicate(urls, 5).flat(),
        attempt("a wrong guess"),
      )
      expect(guesses).toEqual(Array.replicate(401, 10))
      expect(yield* Effect.forEach(urls, attempt("demo-password"))).toEqual([429, 429])
    }),
  )
})
