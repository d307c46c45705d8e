import { CurrentStaff } from "@app/domain/auth/authentication"
import { expectTypeOf, it } from "@effect/vitest"
import { Effect } from "effect"
import { recordStore } from "../records/record-store.ts"
import { memoTable } from "../records/testing/memos.ts"
import { authorize } from "./actor.ts"

it("a read by someone whose permission wasn't checked doesn't compile", () => {
  void Effect.gen(function* () {
    const store = yield* recordStore(memoTable)
    yield* store.get(yield* authorize("read"), "an ID")
    // @ts-expect-error Being signed in makes nobody an actor.
    yield* store.get(yield* CurrentStaff, "an ID")
  })
})

it("a write's errors are those that it can raise", () => {
  void Effect.gen(function* () {
    const actor = yield* authorize("edit")
    const store = yield* recordStore(memoTable)
    const memo = yield* store.get(actor, "an ID")
    expectTypeOf(store.setState(actor, memo, {}, "Moved")).toExtend<
      Effect.Effect<unknown, object | "not found">
    >()
    expectTypeOf(store.update(actor, memo, {})).not.toExtend<
      Effect.Effect<unknown, object | "not found">
    >()
  })
})
