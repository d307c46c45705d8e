import type { PersonId } from "@app/domain/features/persons/person"
import { expect } from "@effect/vitest"
import { Array, Effect, Fiber } from "effect"
import { connectTo, until } from "../../../testing/observe.ts"
import type { RemoteRpc } from "../../../testing/remote-client.ts"
import { newAccount, newPerson } from "./samples.ts"

const accountsEach = 3

/** Eight writers create persons with accounts, each until its first failure. */
export const startWriteLoad = Effect.fnUntraced(function* (rpc: RemoteRpc) {
  const acknowledged: Array<PersonId> = []
  const write = Effect.suspend(() =>
    rpc.person.create(
      newPerson(
        {},
        Array.makeBy(accountsEach, () => newAccount()),
      ),
    ),
  ).pipe(Effect.tap(({ id }) => acknowledged.push(id)))
  const writer = write.pipe(Effect.repeatN(1000), Effect.flip)
  const writers = yield* Effect.fork(Effect.replicateEffect(writer, 8, { concurrency: 8 }))
  yield* until(
    Effect.sync(() => acknowledged.length),
    (count) => count >= 30,
  )

  const expectWholeWrites = Effect.fnUntraced(function* (database: { DATABASE_URL: string }) {
    const sql = yield* connectTo(database)
    const stored = yield* sql<{ id: string }>`
      select id,
        (select count(*)::int from service_accounts where person_id = persons.id) as accounts,
        (select count(*)::int from record_history where persons.id in (record_id, owner_id)) as entries
      from persons`
    expect(stored.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged))
    expect(stored).toEqual(
      stored.map(({ id }) => ({ id, accounts: accountsEach, entries: accountsEach + 1 })),
    )
  })

  return { write, failures: Fiber.join(writers), expectWholeWrites }
})
