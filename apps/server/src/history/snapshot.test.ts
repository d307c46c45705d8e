import { expect, it } from "@effect/vitest"
import { Option } from "effect"
import { changesBetween } from "./snapshot.ts"

const before = { count: 1250, tags: ["a, b"], lines: [], to: { city: "Ely", code: "01" } }
const after = {
  count: null,
  tags: ["a", "b"],
  lines: [{ name: "Pen", price: "1.50" }],
  to: { city: "Ely", code: "02" },
}

const listed = (changes: ReturnType<typeof changesBetween>["changes"]) =>
  changes.map((it) => [it.field, Option.getOrNull(it.before), Option.getOrNull(it.after)])

it("gives each change as text, as it was released, and as the JSON that was stored", () => {
  const entry = changesBetween({ before: Option.some(before), after: Option.some(after) })

  expect(listed(entry.changes)).toEqual([
    ["lines", null, "Pen, 1.50"],
    ["to.code", "01", "02"],
    ["count", "1250", null],
  ])
  expect(listed(entry.jsonChanges)).toEqual([
    ["tags", '["a, b"]', '["a","b"]'],
    ["lines", null, '[{"name":"Pen","price":"1.50"}]'],
    ["to.code", '"01"', '"02"'],
    ["count", "1250", null],
  ])
})
