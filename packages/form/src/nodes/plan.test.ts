import { expect, it } from "@effect/vitest"
import { Schema } from "effect"
import { blank, choice } from "../index.ts"

const Cat = Schema.TaggedStruct("Cat", { name: Schema.String })
const Dog = Schema.TaggedStruct("Dog", { born: Schema.DateFromSelf })

it("derives a blank value", () => {
  const Size = Schema.Literal("S", "M")
  const All = Schema.Struct({
    text: Schema.Redacted(Schema.Trim),
    ticked: Schema.Boolean,
    size: Size,
    chosenSize: choice(Size),
    pet: Schema.Union(Cat, Schema.TaggedStruct("Fish", {})),
    chosenPet: choice(Cat),
    rows: Schema.Array(Cat),
  })
  expect(blank(All)).toEqual({
    text: "",
    ticked: false,
    size: "S",
    chosenSize: null,
    pet: { _tag: "Cat", name: "" },
    chosenPet: null,
    rows: [],
  })
})

interface Tree {
  readonly children: ReadonlyArray<Tree>
}
const Tree: Schema.Schema<Tree> = Schema.Struct({
  children: Schema.Array(Schema.suspend(() => Tree)),
})

const cases: ReadonlyArray<readonly [string, Schema.Schema.AnyNoContext]> = [
  ["it: no input holds", Schema.DateFromSelf],
  ["it: no input holds", Schema.Literal(1n)],
  ["it.children[].children[]: it is recursive", Tree],
  ["it: use an array instead of a record", Schema.Record({ key: Schema.String, value: Cat })],
  ["it: use a struct or an array", Schema.Tuple(Cat)],
  ["it: give each member its own _tag", Schema.Union(Cat, Schema.Struct({ a: Schema.String }))],
  ["it: give each member its own _tag", Schema.Union(Cat, Schema.TaggedStruct("Cat", {}))],
  ["it[].Dog.born: no input holds", Schema.Array(Schema.Union(Cat, Dog))],
]

it.each(cases)("names the field that it can't hold: %s", (message, schema) => {
  expect((): unknown => blank(Schema.Struct({ it: schema }))).toThrow(
    `A form can't hold fields.${message}`,
  )
})
