import { Array, Context, Effect, Fiber, identity, Layer, Record } from "effect"
import { signIn, type RemoteRpc } from "./remote-client.ts"
import { emptyDatabase, ServerProcessTest, startServer } from "./server-process.ts"
import { connectTo, untilBlocked } from "./observe.ts"

/** Both are held at the migrations' lock and let go at once, so they race to set the database up. */
const startBoth = Effect.gen(function* () {
  const database = yield* emptyDatabase
  const start = Effect.gen(function* () {
    const { url } = yield* startServer({ ...database, DEMO: "true" })
    return { url, ...(yield* signIn(url)) }
  })
  const sql = yield* connectTo(database)
  const starting = yield* Effect.gen(function* () {
    yield* sql`select pg_advisory_xact_lock(hashtext('migrations'))`
    const starting = yield* Effect.forkScoped(Effect.all([start, start], { concurrency: 2 }))
    yield* untilBlocked(sql, 2)
    return starting
  }).pipe(sql.withTransaction)

  const [one, other] = yield* Fiber.join(starting)
  return { one, other, sql }
})

export class Servers extends Context.Tag("Servers")<
  Servers,
  Effect.Effect.Success<typeof startBoth>
>() {}

export const ServersTest = Layer.scoped(Servers, startBoth).pipe(
  Layer.provideMerge(ServerProcessTest),
)

/** @public */
export const outcomeOf = (call: Effect.Effect<unknown, Error>): Effect.Effect<string> =>
  Effect.match(call, { onSuccess: () => "won", onFailure: ({ name }) => name })

/** Twenty calls at once, ten to each server, counted by outcome. @public */
export const race = Effect.fnUntraced(function* (
  call: (rpc: RemoteRpc, writer: number) => Effect.Effect<unknown, Error>,
) {
  const { one, other } = yield* Servers
  const clients = Array.flatten(Array.replicate([one.rpc, other.rpc], 10))
  const outcomes = yield* Effect.forEach(clients, (rpc, writer) => outcomeOf(call(rpc, writer)), {
    concurrency: 20,
  })
  return Record.map(Array.groupBy(outcomes, identity), Array.length)
})
