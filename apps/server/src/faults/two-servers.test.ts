import { expect, layer } from "@effect/vitest"
import { Array, Context, Effect, Fiber, identity, Layer, Option, Record, Stream } from "effect"
import { newAccount, newEmail, newPerson } from "../persons/testing/samples.ts"
import { postSession, signIn, type RemoteRpc } from "../testing/remote-client.ts"
import { emptyDatabase, ServerProcessTest, startServer } from "../testing/server-process.ts"
import { connectTo, until, untilBlocked } from "./observe.ts"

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

class Servers extends Context.Tag("Servers")<Servers, Effect.Effect.Success<typeof startBoth>>() {}

const ServersTest = Layer.scoped(Servers, startBoth).pipe(Layer.provideMerge(ServerProcessTest))

const outcomeOf = (call: Effect.Effect<unknown, Error>) =>
  Effect.match(call, { onSuccess: () => "won", onFailure: ({ name }) => name })

/** Twenty calls at once, ten to each server, counted by outcome. */
const race = Effect.fnUntraced(function* (
  call: (rpc: RemoteRpc, writer: number) => Effect.Effect<unknown, Error>,
) {
  const { one, other } = yield* Servers
  const clients = Array.flatten(Array.replicate([one.rpc, other.rpc], 10))
  const outcomes = yield* Effect.forEach(clients, (rpc, writer) => outcomeOf(call(rpc, writer)), {
    concurrency: 20,
  })
  return Record.map(Array.groupBy(outcomes, identity), Array.length)
})

layer(ServersTest, { excludeTestServices: true })("two servers", (it) => {
  it.effect("set up a new database once between them", () =>
    Effect.gen(function* () {
      const { sql } = yield* Servers
      expect(yield* sql`select from staff`).toHaveLength(4)
      const [persons] = yield* sql<{ count: number }>`select count(*)::int from persons`
      expect(persons?.count).toBe(200)
    }),
  )

  it.effect("let one of twenty writers change a version", () =>
    Effect.gen(function* () {
      const { rpc } = (yield* Servers).one
      const { id, version, details } = yield* rpc.person.create(newPerson())
      const outcomes = yield* race((rpc, writer) =>
        rpc.person.update({ id, version, details: { ...details, name: `Writer ${writer}` } }),
      )
      expect(outcomes).toEqual({ won: 1, PersonVersionConflictError: 19 })
      expect((yield* rpc.person.get({ id })).version).toBe(version + 1)
    }),
  )

  it.effect("let one of twenty writers take an email", () =>
    Effect.gen(function* () {
      const email = Option.some(newEmail())
      const outcomes = yield* race((rpc) => rpc.person.create(newPerson({ email })))
      expect(outcomes).toEqual({ won: 1, EmailAlreadyInUseError: 19 })
    }),
  )

  it.effect("let one of twenty writers take a meter, and keep nothing of the others", () =>
    Effect.gen(function* () {
      const { sql } = yield* Servers
      const { details } = newAccount()
      const outcomes = yield* race((rpc) =>
        rpc.person.create(newPerson({ name: "Meter rival" }, [newAccount(details)])),
      )
      expect(outcomes).toEqual({ won: 1, MeterAlreadyInUseError: 19 })
      expect(yield* sql`select from persons where name = 'Meter rival'`).toHaveLength(1)
    }),
  )

  it.effect("store one person for twenty copies of a create", () =>
    Effect.gen(function* () {
      const { sql } = yield* Servers
      const person = newPerson({}, [newAccount(), newAccount()])
      expect(yield* race((rpc) => rpc.person.create(person))).toEqual({ won: 20 })
      expect(yield* sql`select from history where person_id = ${person.id}`).toHaveLength(3)
    }),
  )

  it.effect("let either a delete or an account's opening win, never both", () =>
    Effect.gen(function* () {
      const { one, other } = yield* Servers
      const { id, version } = yield* one.rpc.person.create(newPerson())
      const remove = one.rpc.person.delete({ id, version })
      const open = other.rpc.serviceAccount.create({ ...newAccount(), personId: id })
      expect([
        ["won", "PersonNotFoundError"],
        ["PersonHasOpenAccountsError", "won"],
      ]).toContainEqual(yield* Effect.forEach([remove, open], outcomeOf, { concurrency: 2 }))
    }).pipe(Effect.repeatN(19)),
  )

  it.scoped("tell each other's watchers of a change", () =>
    Effect.gen(function* () {
      const { one, other } = yield* Servers
      const batches = yield* Stream.toQueueOfElements(one.rpc.change.watch({}))
      const nextBatch = Effect.flatten(batches.take)
      yield* nextBatch

      yield* other.rpc.person.create(newPerson())
      const { topics } = yield* until(nextBatch, ({ topics }) => topics.includes("persons"))
      expect(topics).not.toContain("staff")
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
