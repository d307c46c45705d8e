import { expect, it } from "@effect/vitest"
import { verdictOn } from "../testing/verdict.ts"
import { LongText } from "./long-text.ts"

it.each([
  [" \n\n  One\r\n\r\n\tTwo\rZoe\u0308\n", "  One\n\n\tTwo\nZoë"],
  ["𠮷".repeat(10_000), "𠮷".repeat(10_000)],
  ["x".repeat(10_001), "Use at most 10,000 characters."],
  [" \n\u200b", "Fill this in."],
  ["a\u0000b", "Remove the control characters."],
  ["a\ud800b", "Remove the control characters."],
])("long text %#", (input, verdict) => {
  expect(verdictOn(LongText, input)).toBe(verdict)
})

it.prop("long text that is tidy stays as it is", [LongText], ([text]) => {
  expect(verdictOn(LongText, text)).toBe(text)
})
