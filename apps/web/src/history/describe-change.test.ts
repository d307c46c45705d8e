import { CalendarDate } from "@app/domain/values/calendar-date"
import { Decimal } from "@app/domain/values/decimal"
import { expect, it } from "@effect/vitest"
import { Option, Schema } from "effect"
import { addressView } from "../reading/address-view.ts"
import { viewOf } from "../reading/view.ts"
import { formatDate, formatDecimal } from "../ui/format.ts"
import { orNone } from "../ui/values.tsx"
import { describeChange } from "./describe-change.ts"

const parcelView = viewOf(
  Schema.Struct({
    weight: Decimal,
    sentOn: Schema.OptionFromNullOr(CalendarDate),
    speed: Schema.Literal("NextDay"),
    items: Schema.Array(Schema.Struct({ name: Schema.String, count: Schema.Number })),
  }),
  { weight: "Weight", sentOn: "Sent on", speed: "Speed", items: "Items" },
  {
    weight: formatDecimal,
    sentOn: orNone(formatDate),
    speed: () => "Next day",
    items: (items) => items.map(({ name, count }) => `${count} × ${name}`).join(" and "),
  },
)

const items = [
  { name: "pen, red", count: 2 },
  { name: "ink", count: 1 },
]

it.each([
  ["weight", "12345678901234567890.250", "Weight", "12,345,678,901,234,567,890.250"],
  ["sentOn", "2024-05-01", "Sent on", formatDate("2024-05-01")],
  ["speed", "NextDay", "Speed", "Next day"],
  ["items", items, "Items", "2 × pen, red and 1 × ink"],
  ["sentTo.postalCode", "01101", "Postal code", "01101"],
  // What older schemas stored.
  ["weight", 12500.5, "Weight", "12,500.5"],
  ["weight", "heavy", "Weight", "heavy"],
  ["speed", "Withdrawn", "Speed", "Withdrawn"],
  [
    "items",
    [{ title: "pen", boxed: true, note: null }],
    "Items",
    "title: pen, boxed: Yes, note: None",
  ],
  ["sender.fax", "555 0100", "sender.fax", "555 0100"],
  ["constructor", "Ada", "constructor", "Ada"],
])("%s = %j reads as %s: %s", (field, value, label, shown) => {
  const change = { field, before: Option.none(), after: Option.some(JSON.stringify(value)) }
  expect(describeChange(change, [parcelView, addressView])).toEqual({
    label,
    before: Option.none(),
    after: Option.some(shown),
  })
})
