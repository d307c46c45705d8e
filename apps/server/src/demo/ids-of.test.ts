import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { BackstageTest } from "../testing/app-test.ts"
import { addStaff } from "../testing/clients.ts"
import { idsOf } from "./ids-of.ts"

layer(BackstageTest, { excludeTestServices: true })("the IDs for a demo", (it) => {
  it.effect("come oldest first, and start over when they run out", () =>
    Effect.gen(function* () {
      const [first, second] = yield* Effect.all([addStaff("clerk"), addStaff("clerk")])
      const idAt = yield* idsOf("staff")

      expect([0, 1, 2].map(idAt)).toEqual([first.staff.id, second.staff.id, first.staff.id])
    }),
  )
})
