import { expect, it } from "@effect/vitest"
import { Option } from "effect"
import { verdictOn } from "../testing/verdict.ts"
import { optionalText, Text } from "./text.ts"

const unprintable = "Remove line breaks, tabs and other control characters."

it.each([
  ["  Zoe\u0308\u00a0\n", "Zoë"],
  ["می\u200cخواهم", "می\u200cخواهم"],
  ["𠮷".repeat(200), "𠮷".repeat(200)],
  ["x".repeat(201), "Use at most 200 characters."],
  [" \t", "Fill this in."],
  ["\u200b\u3164\u200d", "Fill this in."],
  ["a\u0000b", unprintable],
  ["a\nb", unprintable],
  ["a\u2028b", unprintable],
  ["a\ud800b", unprintable],
])("text %#", (input, verdict) => {
  expect(verdictOn(Text, input)).toBe(verdict)
})

it.each([
  [null, Option.none()],
  ["", Option.none()],
  ["  ", Option.none()],
  ["\ufeff\u200b", Option.none()],
  [" Flat 2 ", Option.some("Flat 2")],
  ["a\u0000b", unprintable],
])("optional text %j", (input, verdict) => {
  expect(verdictOn(optionalText(Text), input)).toEqual(verdict)
})
