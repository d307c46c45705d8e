import { StaffTokenId } from "@app/domain/staff/staff-token"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Cause, Effect, Layer } from "effect"
import { Actor } from "../auth/actor.ts"
import { holding } from "../auth/token-holder.ts"
import { BackstageTest } from "../testing/app-test.ts"
import { addStaff } from "../testing/clients.ts"
import { unique } from "../testing/sample.ts"
import { recordStore } from "./record-store.ts"
import { MemosTest, memoTable, newMemo } from "./testing/memos.ts"

const WritesTest = Layer.provideMerge(MemosTest, BackstageTest)

layer(WritesTest)("a write by a token", (it) => {
  it.effect("is entered under its member and its name, and never made by a read-only one", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const store = yield* recordStore(memoTable)
      const { staff } = yield* addStaff("clerk")
      const create = (readOnly: boolean) => {
        const token = { id: StaffTokenId.make(unique()), name: "Nightly sync", readOnly }
        return store.create(Actor(holding(staff, token)), newMemo())
      }

      yield* create(false)
      expect(Cause.pretty(yield* Effect.flip(Effect.sandbox(create(true))))).toContain("read-only")
      expect(yield* sql`select staff_id, token_name from record_history`).toEqual([
        { staffId: staff.id, tokenName: "Nightly sync" },
      ])
    }),
  )
})
