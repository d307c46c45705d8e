import { CurrentStaff } from "@app/domain/auth/authentication"
import { expectTypeOf, it } from "@effect/vitest"
import { Effect } from "effect"
import { recordStore } from "../records/record-store.ts"
import { memoTable } from "../records/testing/memos.ts"
import { authorize } from "./actor.ts"

/** These are compiled, and never run. */
declare const onlyTypes: (test: Effect.Effect<void, unknown, unknown>) => Effect.Effect<void>

it.effect("a read by someone whose permission wasn't checked doesn't compile", () =>
  Effect.gen(function* () {
    const store = yield* recordStore(memoTable)
    yield* store.get(yield* authorize("read"), "an ID")
    // @ts-expect-error Being signed in makes nobody an actor.
    yield* store.get(yield* CurrentStaff, "an ID")
  }).pipe(onlyTypes),
)

it.effect("a write's errors are those that it can raise", () =>
  Effect.gen(function* () {
    const actor = yield* authorize("edit")
    const store = yield* recordStore(memoTable)
    const memo = yield* store.get(actor, "an ID")
    expectTypeOf(store.setState(actor, memo, {}, "Moved")).toExtend<
      Effect.Effect<unknown, object | "not found">
    >()
    expectTypeOf(store.update(actor, memo, {})).not.toExtend<
      Effect.Effect<unknown, object | "not found">
    >()
  }).pipe(onlyTypes),
)
