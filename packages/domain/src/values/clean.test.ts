import { expect, it } from "@effect/vitest"
import { FastCheck } from "effect"
import { clean } from "./clean.ts"

it.each([
  ["no-break and repeated spaces", "a\u00a0 b\u3000\u202fc \u200b d", "a b c d"],
  ["direction marks", "\u202aa\u200f\u2066b\u061c\u2069\u202c", "ab"],
  ["zero-width spaces", "KB\u2060-2\u200b", "KB-2"],
  ["soft hyphens and byte-order marks", "\ufeffMül\u00adler", "Müller"],
  ["joiners that join nothing", "\u200dK\u200cB-2\u200d\ufe0f", "KB-2"],
  ["a joiner at the end of a Persian word", "نامه\u200c ها\u200c", "نامه ها"],
  ["a repeated joiner", "می\u200c\u200f\u200cخواهم", "می\u200cخواهم"],
  ["hidden tags", "a\u{e0067}\u{e007f}", "a"],
  ["a mark between a letter and its accent", "e\u200b\u0308", "ë"],
])("cleans up %s", (_, pasted, cleaned) => {
  expect(clean(pasted)).toBe(cleaned)
})

it.each([
  ["Persian", "می\u200cخواهم PDF\u200cها"],
  ["Sinhala", "ශ්\u200dරී"],
  ["Malayalam, at the end of a word", "അവന്\u200d"],
  ["a variant of a kanji", "葛\u{e0100}城"],
  ["emoji", "👩🏽\u200d🔧 ❤\ufe0f\u200d🔥 1\ufe0f\u20e3"],
  ["a region's flag", "🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}"],
])("keeps the spelling of %s", (_, text) => {
  expect(clean(text)).toBe(text)
})

const tricky = FastCheck.constantFrom(
  ...Array.from("a1 .ه्क❤👩\u00a0\u200b\u200c\u200d\u200f\ufe0f\u20e3"),
)

it.prop("cleaning twice changes no more", [FastCheck.string({ unit: tricky })], ([text]) => {
  expect(clean(clean(text))).toBe(clean(text))
})
