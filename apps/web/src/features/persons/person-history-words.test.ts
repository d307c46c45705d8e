import { expect, it } from "@effect/vitest"
import { Option } from "effect"
import { describeChange } from "../../history/history-words.ts"
import { formatDate } from "../../ui/format.ts"
import { personAndAccountWords } from "./person-history-words.ts"

it.each([
  ["supplyAddress.postalCode", "01101", "Postal code", "01101"],
  ["service.tariff", "TimeOfUse", "Tariff", "Time of use"],
  ["service.sewerage", "false", "Sewerage", "No"],
  ["status.closedOn", "2024-05-01", "Closed on", formatDate("2024-05-01")],
  ["name", "TimeOfUse", "Name", "TimeOfUse"],
  ["service.tariff", "Withdrawn", "Tariff", "Withdrawn"],
  ["fax", "555 0100", "fax", "555 0100"],
])("%s = %s reads as %s: %s", (field, stored, label, shown) => {
  expect(
    describeChange(
      { field, before: Option.none(), after: Option.some(stored) },
      personAndAccountWords,
    ),
  ).toEqual({
    label,
    before: Option.none(),
    after: Option.some(shown),
  })
})
