import { it } from "@effect/vitest"
import { Schema } from "effect"
import { formatDate, formatNumber } from "../ui/format.ts"
import { orNone } from "../ui/values.tsx"
import { viewOf } from "./view.ts"

const Parcel = Schema.Struct({
  weight: Schema.Number,
  sentOn: Schema.OptionFromNullOr(Schema.String),
})

const labels = { weight: "Weight", sentOn: "Sent on" }
const formats = { weight: formatNumber, sentOn: orNone(formatDate) }

declare const parcel: typeof Parcel.Type

it("every field needs a label, and a format of its own type", () => [
  viewOf(Parcel, labels, formats).facts(parcel, "weight"),
  // @ts-expect-error The day has no label.
  viewOf(Parcel, { weight: "Weight" }, formats),
  // @ts-expect-error The day has no format.
  viewOf(Parcel, labels, { weight: formatNumber }),
  // @ts-expect-error The day may be absent.
  viewOf(Parcel, labels, { ...formats, sentOn: formatDate }),
  // @ts-expect-error A parcel has no colour.
  viewOf(Parcel, labels, { ...formats, colour: formatDate }),
  // @ts-expect-error It is misspelt.
  viewOf(Parcel, labels, formats).facts(parcel, "wieght"),
])
