import { expect, it } from "@effect/vitest"
import { Option, Schema } from "effect"
import { noIssues } from "./issues.ts"
import { placeOfPart } from "./node.ts"
import { planOf } from "./plan.ts"
import { makeRegistry, once } from "./store.ts"

it("a part follows its parent's latest plan, and keeps its own where that has none", () => {
  const registry = makeRegistry()
  const latest = planOf(Schema.Struct({ name: Schema.Trim }))
  const parent = { registry, plan: () => latest, issues: noIssues, whole: Option.none() }
  const own = planOf(Schema.String)
  const planAt = (name: string) => placeOfPart(parent, name, own, noIssues).plan(once(registry))

  expect(planAt("name")).toBe(latest.parts.name)
  expect(planAt("note")).toBe(own)
})
