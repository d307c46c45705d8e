import { expect, it } from "@effect/vitest"
import { verdictOn } from "../testing/verdict.ts"
import { HistoryPosition } from "./record-history.ts"

it.each(["", "-1", "1e3", "9".repeat(19)])("%j is no position that Postgres could hold", (text) => {
  expect(verdictOn(HistoryPosition, text)).toMatch(/^Pass the nextCursor/)
})
