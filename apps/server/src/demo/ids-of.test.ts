import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { BackstageTest } from "../testing/app-test.ts"
import { addStaff } from "../testing/clients.ts"
import { idsOf } from "./ids-of.ts"

layer(BackstageTest, { excludeTestServices: true })("the IDs for a demo", (it) => {
  it.effect("differ, and start over when they run out", () =>
    Effect.gen(function* () {
      const added = yield* Effect.replicateEffect(addStaff("clerk"), 2)
      const [first, second] = added.map(({ staff }) => staff.id).toSorted()
      const idAt = yield* idsOf("staff")

      expect([0, 1, 2].map(idAt)).toEqual([first, second, first])
    }),
  )
})
