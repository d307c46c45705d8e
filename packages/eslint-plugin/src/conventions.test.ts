import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { data } from "./examples/data.ts"
import { effects } from "./examples/effects.ts"
import { errors } from "./examples/errors.ts"
import { exemptions } from "./examples/exemptions.ts"
import { layout } from "./examples/layout.ts"
import { linterFor } from "./examples/linter.ts"
import { react } from "./examples/react.ts"
import { services } from "./examples/services.ts"
import { plugin } from "./plugin.ts"

const conventions = {
  ...services,
  ...errors,
  ...data,
  ...effects,
  ...react,
  ...layout,
  ...exemptions,
}
const everyExample = Object.values(conventions).flat()
const lint = linterFor(everyExample)

describe.each(Object.entries(conventions))("%s", (_convention, examples) => {
  it.effect.each(examples)("example %#", (example) =>
    Effect.gen(function* () {
      const { rules, advice, typeErrors } = yield* lint(example)
      expect(typeErrors, example.code).toEqual([])
      expect(new Set(rules), example.code).toEqual(new Set(example.breaks))
      expect(advice).toContain(example.advises ?? "")
    }),
  )
})

it("has a breach of each rule", () => {
  const broken = everyExample.flatMap((example) => example.breaks)
  expect(Object.keys(plugin.rules).filter((rule) => !broken.includes(`app/${rule}`))).toEqual([])
})
