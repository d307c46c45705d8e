import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Cause, Effect, Layer, Option } from "effect"
import { Actor, system } from "../auth/actor.ts"
import { HistoryRepo } from "../history/history-repo.ts"
import { StaffRepo } from "../staff/staff-repo.ts"
import { AppTest } from "../testing/app-test.ts"
import { addStaff } from "../testing/clients.ts"
import { recordStore } from "./record-store.ts"
import { type Memo, MemosTest, memoTable, newMemo } from "./testing/memos.ts"
import { RecordTables } from "./visibility.ts"

const setUp = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  yield* sql`truncate test_memos`
  const store = yield* recordStore(memoTable)
  const reader = Actor((yield* addStaff("clerk")).staff)
  const other = Actor((yield* addStaff("clerk")).staff)
  const memo = yield* store.create(
    system,
    newMemo({ title: "Quillfeather", readerId: Option.some(reader.id) }),
  )
  const follow = (actor: Actor, record: Memo, { id }: { id: string }) =>
    store.update(actor, record, { details: { ...record.details, followsId: Option.some(id) } })
  return { store, reader, other, memo, follow }
})

const historyOf = (actor: Actor, { id }: Memo) =>
  HistoryRepo.ofRecord(actor, { id, cursor: Option.none(), limit: 10 }).pipe(
    Effect.map(({ items }) => items.map(({ author, action }) => `${action} by ${author}`)),
    Effect.provide(Layer.fresh(HistoryRepo.Default)),
  )

const StoreTest = Layer.provideMerge(MemosTest, AppTest)

layer(StoreTest, { excludeTestServices: true })("a record", (it) => {
  it.effect("that is hidden isn't found, listed, counted, offered or in the history", () =>
    Effect.gen(function* () {
      const { store, reader, other, memo } = yield* setUp
      const page = { cursor: Option.none(), limit: 10 }
      const sort = { field: "dueOn", direction: "asc" } as const
      const seenBy = (actor: Actor) =>
        Effect.all([
          Effect.match(store.get(actor, memo.id), { onFailure: () => 0, onSuccess: () => 1 }),
          Effect.match(store.lock(actor, memo.id), { onFailure: () => 0, onSuccess: () => 1 }),
          ...["", "quill"].flatMap((query) => [
            Effect.map(store.list(actor, { ...page, query }), (it) => it.items.length),
            Effect.map(store.list(actor, { ...page, query, sort }), (it) => it.items.length),
            Effect.map(store.count(actor, { query }), (it) => it.count),
          ]),
          Effect.map(store.similar(actor, { query: "Quilfeather" }), Array.length),
          Effect.map(historyOf(actor, memo), Array.length),
        ])

      expect(yield* seenBy(reader)).toEqual(Array.replicate(1, 10))
      expect(yield* seenBy(system)).toEqual(Array.replicate(1, 10))
      expect(yield* seenBy(other)).toEqual(Array.replicate(0, 10))
      expect(yield* Effect.flip(store.getAt(other, { id: memo.id, version: 9 }))).toBe("not found")
    }),
  )

  it.effect("that is handed on is in no conflict of the member who had it", () =>
    Effect.gen(function* () {
      const { store, reader, other, memo } = yield* setUp
      const details = { ...memo.details, readerId: Option.some(other.id) }
      yield* store.update(reader, memo, { details })

      expect(yield* Effect.flip(store.update(reader, memo, { details }))).toBe("not found")
      expect(yield* Effect.flip(store.remove(reader, memo))).toBe("not found")
      expect(yield* historyOf(other, memo)).toEqual(["Updated by Test clerk", "Created by System"])
    }),
  )

  it.effect("that was deleted leaves its history to admins", () =>
    Effect.gen(function* () {
      const { store, other, memo } = yield* setUp
      yield* store.remove(system, memo)

      expect(yield* historyOf(other, memo)).toEqual([])
      expect(yield* historyOf(Actor((yield* addStaff("admin")).staff), memo)).toHaveLength(2)
    }),
  )

  it.effect("that is hidden is a missing parent, but stays one for those that had it", () =>
    Effect.gen(function* () {
      const { store, reader, other, memo, follow } = yield* setUp
      const child = () => newMemo({ followsId: Option.some(memo.id) })
      const [free, bound] = [
        yield* store.create(other, newMemo()),
        yield* store.create(reader, child()),
      ]

      expect(yield* Effect.flip(store.create(other, child()))).toBe("no such memo")
      expect(yield* Effect.flip(follow(other, free, memo))).toBe("no such memo")
      expect(yield* store.createAll(other, [child(), newMemo()], "Imported")).toHaveLength(1)
      const details = { ...bound.details, title: "Renamed" }
      expect(yield* store.update(other, bound, { details })).toMatchObject({ details })
    }),
  )

  it.effect("keeps a deactivated member, who can't be chosen anew", () =>
    Effect.gen(function* () {
      const { store, reader, memo } = yield* setUp
      yield* StaffRepo.setActive(reader.id, false)
      const details = { ...memo.details, title: "Renamed" }

      expect(yield* Effect.flip(store.create(system, newMemo(details)))).toBe("no such reader")
      expect(yield* store.create(system, { id: memo.id, details: memo.details })).toEqual(memo)
      expect(yield* store.update(system, memo, { details })).toMatchObject({ details })
    }),
  )

  it.effect("is never its own ancestor, also when two members close the circle at once", () =>
    Effect.gen(function* () {
      const { store, follow } = yield* setUp
      const add = () => store.create(system, newMemo())
      const [first, second, third] = yield* Effect.all([add(), add(), add()])
      const own = newMemo()
      yield* follow(system, second, first)
      yield* follow(system, third, second)

      expect(yield* Effect.flip(follow(system, first, third))).toBe("circle")
      expect(yield* Effect.flip(follow(system, first, first))).toBe("circle")
      expect(
        yield* Effect.isFailure(
          store.create(system, { ...newMemo({ followsId: Option.some(own.id) }), id: own.id }),
        ),
      ).toBe(true)

      const race = Effect.gen(function* () {
        const [one, other] = yield* Effect.all([add(), add()])
        const both = [follow(system, one, other), follow(system, other, one)]
        return Array.getLefts(yield* Effect.forEach(both, Effect.either, { concurrency: 2 }))
      })
      expect(yield* Effect.replicateEffect(race, 10)).toEqual(Array.replicate(["circle"], 10))
    }),
  )

  it.effect("that an update leaves as it was keeps its version and its history", () =>
    Effect.gen(function* () {
      const { store, reader, memo } = yield* setUp

      expect(yield* store.update(reader, memo, { details: { ...memo.details } })).toEqual(memo)
      expect(yield* historyOf(reader, memo)).toHaveLength(1)
    }),
  )

  it.effect("with a rule that the history doesn't know of stops the start", () =>
    Effect.gen(function* () {
      const start = Effect.provideService(recordStore(memoTable), RecordTables, [])

      expect(Cause.pretty(yield* Effect.flip(Effect.sandbox(start)))).toContain("List test_memos")
    }),
  )
})
