import { Address } from "@app/domain/values/address"
import { expect, it } from "@effect/vitest"
import { Schema } from "effect"
import { missingInputs } from "../testing/missing-inputs.tsx"
import { AddressFields, fillAddress } from "./address-fields.tsx"
import { addressLabels } from "./address-labels.ts"

it("has an input for every field, and fills each", () => {
  const address = { line1: "14 Quay Road", line2: null, city: "Eastwick", postalCode: "EW4 7PQ" }
  const missing = missingInputs(Address, addressLabels, (fields) => {
    fields.line2.set("Flat 3")
    fillAddress(fields, Schema.decodeSync(Address)(address))
    expect(Object.values(fields).map(({ get }) => get())).toEqual([
      "14 Quay Road",
      "",
      "Eastwick",
      "EW4 7PQ",
    ])
    return <AddressFields fields={fields} />
  })
  expect(missing).toEqual([])
})
