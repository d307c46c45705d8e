import { InvalidPayloadError } from "@app/domain/calls/request-errors"
import type { Cursor } from "@app/domain/search/search"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Chunk, DateTime, Effect, Layer, Option, Order, Stream } from "effect"
import { system } from "../auth/actor.ts"
import { AppTest } from "../testing/app-test.ts"
import { unique } from "../testing/sample.ts"
import type { PageRequest } from "./record-list.ts"
import { recordStore } from "./record-store.ts"
import { type Memo, MemosTest, memoTable, newMemo } from "./testing/memos.ts"

const days = ["2026-01-01", "2026-01-02", "2026-01-03"].map((day) => CalendarDate.make(day))

const firstPage = { query: "", cursor: Option.none(), limit: 4 }

const setUp = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  yield* sql`truncate test_memos`
  const store = yield* recordStore(memoTable)
  const memos = yield* Effect.forEach(Array.range(0, 29), (index) =>
    store.create(system, newMemo({ dueOn: Array.get(days, index % 4) })),
  )
  const idsFor = (request: Partial<PageRequest>, betweenPages = Effect.void) =>
    Stream.paginateChunkEffect(Option.none<Cursor>(), (cursor) =>
      store.list(system, { ...firstPage, ...request, cursor }).pipe(
        Effect.tap(betweenPages),
        Effect.map(({ items, nextCursor }) => [
          Chunk.fromIterable(items.map(({ id }) => id)),
          Option.map(nextCursor, Option.some),
        ]),
      ),
    ).pipe(Stream.runCollect, Effect.map(Chunk.toArray))
  return { store, memos, idsFor }
})

const keys = {
  title: ({ details }: Memo) => Option.some(details.title),
  dueOn: ({ details }: Memo): Option.Option<string> => details.dueOn,
  urgency: ({ details }: Memo) =>
    Option.map(details.urgency, (it) => String(["Low", "Normal", "High"].indexOf(it))),
}

const inOrder = (memos: Array<Memo>, field: keyof typeof keys, direction: "asc" | "desc") => {
  const textOf = (memo: Memo) => `${Option.getOrElse(keys[field](memo), () => "")} ${memo.id}`
  const order = { asc: Order.string, desc: Order.reverse(Order.string) }[direction]
  const sorted = Array.sortWith(memos, textOf, order)
  const [absent, present] = Array.partition(sorted, (memo) => Option.isSome(keys[field](memo)))
  return [...present, ...absent].map(({ id }) => id)
}

const sorts = Array.cartesian(["title", "dueOn", "urgency"] as const, ["asc", "desc"] as const)

const filters: Array<[PageRequest["filter"], (details: Memo["details"]) => boolean]> = [
  [{ urgency: { in: ["Low", "High"] } }, (it) => Option.exists(it.urgency, (u) => u !== "Normal")],
  [{ urgency: { in: ["Low", null] } }, (it) => !Option.exists(it.urgency, (u) => u !== "Low")],
  [{ urgency: { in: [] } }, () => false],
  [{ flags: { in: ["Red"] } }, (it) => it.flags.includes("Red")],
  [{ flags: { in: [null] } }, (it) => it.flags.length === 0],
  [{ dueOn: { from: "2026-01-02" } }, (it) => Option.exists(it.dueOn, (d) => d >= "2026-01-02")],
  [
    { dueOn: { from: "2026-01-02", to: "2026-01-02" }, flags: { in: ["Red", "Blue"] } },
    (it) => Option.contains<string>(it.dueOn, "2026-01-02") && it.flags.length > 0,
  ],
  [{ dueOn: {} }, () => true],
]

const StoreTest = Layer.provideMerge(MemosTest, AppTest)

layer(StoreTest, { excludeTestServices: true })("a list", (it) => {
  it.effect.each(sorts)("by %s %s has each row once, absent values last, during writes", (sort) =>
    Effect.gen(function* () {
      const [field, direction] = sort
      const { store, memos, idsFor } = yield* setUp
      const write = store.create(system, newMemo()).pipe(Effect.asVoid, Effect.orDie)
      const ids = yield* idsFor({ sort: { field, direction } }, write)

      expect(ids.filter((id) => memos.some((memo) => memo.id === id))).toEqual(
        inOrder(memos, field, direction),
      )
    }),
  )

  it.effect("filters, counts, searches and sorts together", () =>
    Effect.gen(function* () {
      const { store, memos, idsFor } = yield* setUp
      yield* Effect.forEach(Array.cartesian(filters, ["", "pie"]), ([[filter, wanted], query]) =>
        Effect.gen(function* () {
          const found = memos.filter((it) => wanted(it.details) && it.details.title.includes(query))
          const sort = { field: "dueOn", direction: "desc" } as const

          expect(yield* idsFor({ filter, query })).toEqual(inOrder(found, "title", "asc"))
          expect(yield* idsFor({ filter, query, sort })).toEqual(inOrder(found, "dueOn", "desc"))
          expect(yield* store.count(system, { filter, query })).toHaveProperty(
            "count",
            found.length,
          )
        }),
      )
    }),
  )

  it.effect("counts a moment as callers see it, and pages by it", () =>
    Effect.gen(function* () {
      const { memos, idsFor } = yield* setUp
      const { id, createdAt } = Array.unsafeGet(memos, 7)
      const moment = DateTime.formatIso(createdAt)

      expect(yield* idsFor({ filter: { createdAt: { from: moment, to: moment } } })).toContain(id)
      expect(yield* idsFor({ sort: { field: "createdAt", direction: "desc" } })).toEqual(
        memos.map((memo) => memo.id).toReversed(),
      )
    }),
  )

  it.effect("refuses the cursor of another sort, and a made-up one", () =>
    Effect.gen(function* () {
      const { store } = yield* setUp
      const sort = { field: "dueOn", direction: "asc" } as const
      const usual = (yield* store.list(system, firstPage)).nextCursor
      const sorted = (yield* store.list(system, { ...firstPage, sort })).nextCursor
      const madeUp = Option.some({ name: "", id: unique(), sort: { ...sort, value: "soon" } })
      const wrong: Array<Partial<PageRequest>> = [
        { cursor: usual, sort },
        { cursor: sorted },
        { cursor: sorted, sort: { ...sort, direction: "desc" } },
        { cursor: madeUp, sort },
      ]

      expect(
        yield* Effect.forEach(wrong, (it) =>
          Effect.flip(store.list(system, { ...firstPage, ...it })),
        ),
      ).toEqual(wrong.map((): unknown => expect.any(InvalidPayloadError)))
    }),
  )
})
