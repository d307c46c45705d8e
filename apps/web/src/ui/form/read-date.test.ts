import { expect, it } from "@effect/vitest"
import { Option } from "effect"
import { readDate } from "./read-date.ts"

it.each([
  ["1981-04-01", "en-US"],
  [" 1981/4/1 ", "en-GB"],
  ["19810401", "en-GB"],
  ["01041981", "en-GB"],
  ["1/4/1981", "en-GB"],
  ["4/1/1981", "en-US"],
  ["1.4.1981", "de"],
  ["1 April 1981", "en-US"],
  ["1st of April, 1981", "en-GB"],
  ["01-Apr-1981", "fr"],
  ["April 1, 1981", "en-GB"],
  ["1 avril 1981", "fr"],
  ["1 de abril de 1981", "es"],
  ["1/4/1981", "th"],
  ["1/4/2524", "th"],
  ["1 เมษายน 2524", "th"],
  ["１９８１年４月１日", "ja"],
])("reads %j in %s as 1 April 1981", (text, locale) => {
  expect(readDate(text, locale)).toEqual(Option.some("1981-04-01"))
})

it.each(["en-US", "en-GB"])("takes the only order that makes a month, in %s", (locale) => {
  expect(["13/04/1981", "04/13/1981"].map((text) => readDate(text, locale))).toEqual([
    Option.some("1981-04-13"),
    Option.some("1981-04-13"),
  ])
})

it.each(["", "0101", "1/4/81", "1/4/198100", "1 Smarch 1981", "1 Ju 1981"])(
  "guesses nothing for %j",
  (text) => {
    expect(readDate(text, "en-GB")).toEqual(Option.none())
  },
)
