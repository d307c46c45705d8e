import { expect, it } from "@effect/vitest"
import { Option, Schema } from "effect"
import { FileOptions } from "./file-url-params.ts"

it("a header and a value may hold colons, and a column may feed no field", () => {
  const given = { map: ["Due: on:dueOn", "Notes:"], set: ["title:Re: hello"] }
  const options = Schema.decodeSync(FileOptions)(given)
  expect(options).toMatchObject({
    map: [
      { header: "Due: on", field: Option.some("dueOn") },
      { header: "Notes", field: Option.none() },
    ],
    set: [{ field: "title", value: "Re: hello" }],
  })
  expect(Schema.encodeSync(FileOptions)(options)).toEqual(given)
})

it("a mapping with no colon is told its form", () => {
  expect(() => Schema.decodeSync(FileOptions)({ map: ["title"] })).toThrow("<header>:<field>.")
})
