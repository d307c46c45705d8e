import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Either, Layer, Option } from "effect"
import { Actor, system } from "../auth/actor.ts"
import { AppTest } from "../testing/app-test.ts"
import { addStaff } from "../testing/clients.ts"
import { unique } from "../testing/sample.ts"
import { recordStore } from "./record-store.ts"
import { CratesTest, crateTable, newCrate } from "./testing/crates.ts"
import { memoTable, newMemo } from "./testing/memos.ts"

const setUp = Effect.gen(function* () {
  const memos = yield* recordStore(memoTable)
  const addMemo = Effect.suspend(() => memos.create(system, newMemo()))
  const clerk = Actor((yield* addStaff("clerk")).staff)
  return { memos, addMemo, clerk, crates: yield* recordStore(crateTable), home: yield* addMemo }
})

const page = { query: "", cursor: Option.none(), limit: 100 }

const LinksTest = Layer.provideMerge(CratesTest, AppTest)

layer(LinksTest, { excludeTestServices: true })("links", (it) => {
  it.effect("several references have no order, are listed, and keep their parents", () =>
    Effect.gen(function* () {
      const { memos, addMemo, clerk, crates, home } = yield* setUp
      const [first, second] = [yield* addMemo, yield* addMemo]
      const crate = yield* crates.create(clerk, newCrate(home, { citedIds: [first.id, second.id] }))
      const cite = (...citedIds: Array<string>) =>
        crates.update(clerk, crate, { details: { ...crate.details, citedIds } })

      expect(yield* cite(second.id.toUpperCase(), first.id)).toEqual(crate)
      for (const way of [
        { parentId: Option.some(first.id) },
        { filter: { citedIds: { in: [first.id] } } },
      ]) {
        expect((yield* crates.list(clerk, { ...page, ...way })).items).toEqual([crate])
      }
      expect(yield* Effect.flip(memos.remove(clerk, first))).toMatchObject({
        feature: "test crates",
      })

      yield* cite(second.id)
      yield* memos.remove(clerk, first)
      expect(yield* Effect.flip(memos.remove(clerk, second))).toMatchObject({ recordId: second.id })
    }),
  )

  it.effect("a hidden or unknown record among them is a missing parent", () =>
    Effect.gen(function* () {
      const { memos, clerk, crates, home } = yield* setUp
      const readerId = Option.some((yield* addStaff("clerk")).staff.id)
      const hidden = yield* memos.create(system, newMemo({ readerId }))

      for (const id of [hidden.id, unique()]) {
        const request = newCrate(home, { citedIds: [home.id, id] })
        expect(yield* Effect.flip(crates.create(clerk, request))).toBe("no such citation")
      }
    }),
  )

  it.effect("of a reference and its parent's delete at once, exactly one succeeds", () =>
    Effect.gen(function* () {
      const { memos, addMemo, clerk, crates, home } = yield* setUp
      for (const cited of yield* Effect.replicateEffect(addMemo, 10)) {
        const outcomes = yield* Effect.all(
          [
            crates.create(clerk, newCrate(home, { citedIds: [cited.id] })),
            memos.remove(clerk, cited),
          ],
          { concurrency: 2, mode: "either" },
        )
        expect(Either.isRight(outcomes[0])).toBe(Either.isLeft(outcomes[1]))
      }
    }),
  )

  it.effect("a record within another goes with it, and its data leaves the history", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { memos, clerk, crates, home } = yield* setUp
      const [alone, along] = [newCrate(home), newCrate(home)]
      yield* crates.remove(clerk, yield* crates.create(system, alone))
      yield* crates.create(system, along)
      yield* memos.remove(clerk, home)

      expect(yield* Effect.flip(crates.get(system, along.id))).toBe("not found")
      for (const { id } of [alone, along]) {
        expect(
          yield* sql`select action, staff_id, after from record_history where record_id = ${id} order by position`,
        ).toEqual([
          { action: "Created", staffId: null, after: null },
          { action: "Deleted", staffId: clerk.id, after: null },
        ])
      }
    }),
  )

  it.effect("a field with an abbreviation has its column, by today's name or a released one", () =>
    Effect.gen(function* () {
      const { clerk, crates, home } = yield* setUp
      const made = yield* crates.create(clerk, newCrate(home))
      const details = { ...made.details, baseURL: "quillfeather", oldURL: "old" }
      yield* crates.update(clerk, made, { details })

      for (const sort of [undefined, { field: "baseURL", direction: "asc" } as const]) {
        const { items } = yield* crates.list(clerk, { ...page, query: "quill", sort })
        expect(items).toMatchObject([{ details }])
      }
    }),
  )

  it.effect("a unique name ignores case, and the shape of an apostrophe", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      expect(yield* sql`select plain_text('O’BRIËN') as name`).toEqual([{ name: "o'briën" }])
    }),
  )
})
