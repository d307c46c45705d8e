import { expect, it } from "@effect/vitest"
import { Option, Schema } from "effect"
import { ExportOptions } from "./file-url-params.ts"
import { AmbiguousDatesError, fileTooLarge, MissingColumnsError } from "./file-errors.ts"
import { Import, isRunning } from "./import.ts"
import { RowProblem } from "./preview.ts"

it("the replies of an earlier release still decode", () => {
  const ended = Schema.decodeSync(Import)({
    ...{ id: "7d1f0c0e-52a4-4b0e-9c57-0d0c1f6f2a11", author: "Ada", startedAt: "2026-01-01" },
    ...{ total: 1, imported: 0, skipped: 0, rejected: 0, rejectedKeptUntil: null },
    status: { _tag: "Failed", reference: "abc" },
  })
  expect(ended).toMatchObject({ status: { cancelled: false }, skippedKeptUntil: Option.none() })
  expect(isRunning(ended)).toBe(false)

  const problem = { line: 2, column: "title", message: "Why" }
  expect(Schema.decodeSync(RowProblem)(problem).header).toBe("")
  expect(new AmbiguousDatesError(problem)).toMatchObject({ header: "", choices: [] })
  expect(new MissingColumnsError({ columns: [], message: "Why" }).found.columns).toEqual([])
})

it("an export with no query is of every record", () => {
  expect(Schema.decodeSync(ExportOptions)({})).toEqual({ query: "" })
})

it("a file that is too large is told the limit", () => {
  expect(fileTooLarge().message).toContain("50 MB")
})
