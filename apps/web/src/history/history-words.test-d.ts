import { expectTypeOf, it } from "@effect/vitest"
import { Schema } from "effect"
import type { FieldName, HistoryWords } from "./history-words.ts"

export const Parcel = Schema.Struct({
  tags: Schema.Array(Schema.String),
  sentOn: Schema.OptionFromNullOr(Schema.DateTimeUtc),
  size: Schema.Union(
    Schema.TaggedStruct("Letter", {}),
    Schema.TaggedStruct("Box", { weight: Schema.Number }),
  ),
})

it("every field needs a label, and only a field can have a format", () => {
  expectTypeOf<FieldName<typeof Parcel>>().toEqualTypeOf<"tags" | "sentOn" | "size" | "weight">()
  const labels = { tags: "Tags", sentOn: "Sent on", size: "Size" }
  const words = (given: HistoryWords<typeof Parcel>) => given

  words({ labels: { ...labels, weight: "Weight" }, formats: { weight: (kg) => `${kg} kg` } })
  // @ts-expect-error The weight has no label.
  words({ labels, formats: {} })
  // @ts-expect-error A parcel has no colour.
  words({ labels: { ...labels, weight: "Weight" }, formats: { colour: String } })
})
