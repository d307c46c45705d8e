import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Either } from "effect"
import { Actor } from "../../auth/actor.ts"
import { everyMember, RecordTables } from "../../records/visibility.ts"
import { BackstageTest } from "../../testing/app-test.ts"
import { addStaff } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"
import { parentsIn } from "./parents.ts"

layer(BackstageTest)("an import's parents", (it) => {
  it.effect("are found by their titles only for a role that may read them", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const id = unique()
      yield* sql`create table test_plans (id uuid, title text collate "und-x-icu")`
      yield* sql`insert into test_plans values (${id}, 'Merger')`
      // Only admins read this topic.
      const plans = yield* Effect.provideService(parentsIn("test_plans"), RecordTables, [
        { name: "test_plans", topic: "_jobs", visibleTo: everyMember },
      ])
      const foundBy = Effect.fnUntraced(function* (role: "admin" | "clerk") {
        const find = yield* plans.findAll(Actor((yield* addStaff(role)).staff), ["Merger", id])
        return ["Merger", id].map((text) => Either.isRight(find(text)))
      })

      expect(yield* foundBy("admin")).toEqual([true, true])
      expect(yield* foundBy("clerk")).toEqual([false, true])
    }),
  )
})
