import { PersonVersionConflictError } from "@app/domain/features/persons/person-errors"
import { RpcClientError } from "@effect/rpc"
import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { connectTo } from "../../testing/observe.ts"
import { faultyProxy } from "../../testing/proxy.ts"
import { signIn } from "../../testing/remote-client.ts"
import { emptyDatabase, ServerProcessTest, startServer } from "../../testing/server-process.ts"
import { newAccount, newPerson } from "./testing/samples.ts"
import { startWriteLoad } from "./testing/write-load.ts"

layer(ServerProcessTest, { excludeTestServices: true })("a write", (it) => {
  it.scoped("is there if it was acknowledged, and never half done, after SIGKILL", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      const server = yield* startServer(database)
      const load = yield* startWriteLoad((yield* signIn(server.url)).rpc)

      yield* server.kill("SIGKILL")
      expect(yield* load.failures).toContainEqual(expect.any(RpcClientError.RpcClientError))

      yield* startServer(database)
      yield* load.expectWholeWrites(database)
    }),
  )

  it.scoped("happens once when its reply is lost and the client sends it again", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      const sql = yield* connectTo(database)
      const network = yield* faultyProxy((yield* startServer(database)).url)
      const { rpc } = yield* signIn(network.url)

      const loseReply = Effect.fnUntraced(function* <A, E>(call: Effect.Effect<A, E>) {
        yield* network.repliesAre("cutOff")
        expect(yield* Effect.flip(call)).toBeInstanceOf(RpcClientError.RpcClientError)
        yield* network.repliesAre("delivered")
      })
      const stored = sql`
        select version, (select count(*)::int from service_accounts) as accounts,
          (select count(*)::int from record_history) as entries
        from persons`

      const create = rpc.person.create(newPerson({}, [newAccount(), newAccount()]))
      yield* loseReply(create)
      expect(yield* stored).toEqual([{ version: 1, accounts: 2, entries: 3 }])
      const { id, version, details } = yield* create
      expect(yield* stored).toEqual([{ version: 1, accounts: 2, entries: 3 }])

      const update = rpc.person.update({ id, version, details: { ...details, name: "Renamed" } })
      yield* loseReply(update)
      expect(yield* Effect.flip(update)).toBeInstanceOf(PersonVersionConflictError)
      expect(yield* stored).toEqual([{ version: 2, accounts: 2, entries: 4 }])
    }),
  )
})
