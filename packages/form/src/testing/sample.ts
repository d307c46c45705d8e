import { Schema } from "effect"
import { blank, choice, numberText, optionalText } from "../index.ts"

export const Name = Schema.Trim.pipe(Schema.nonEmptyString({ message: () => "Enter a name." }))

export const Place = Schema.Struct({ street: Name, note: optionalText(Name) })

export class Parcel extends Schema.TaggedClass<Parcel>()("Parcel", {
  kilos: numberText(Schema.Number.pipe(Schema.positive({ message: () => "Weigh it." }))),
  labels: Schema.Array(Name),
}) {}

const Letter = Schema.TaggedStruct("Letter", {
  speed: choice(Schema.Literal("Slow", "Fast"), "Choose a speed."),
  signed: Schema.Boolean,
})

export const Item = Schema.Struct({
  id: Schema.String,
  title: Name,
  packing: choice(Schema.Union(Parcel, Letter), "Choose a packing."),
})

export const Order = Schema.Struct({
  name: Name,
  from: Place,
  to: Place,
  items: Schema.Array(Item),
})

export const item = (id: string, title = id): typeof Item.Encoded => ({
  id,
  title,
  packing: { _tag: "Letter", speed: "Slow", signed: false },
})

export const order: typeof Order.Encoded = {
  ...blank(Order),
  name: "a",
  from: { street: "Mill Lane", note: "" },
  to: { street: "High Street", note: "Ring twice" },
}
