// The docs quote this file.
import { it } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { blank, type Fields, useField, useForm } from "./index.ts"

const Address = Schema.Struct({ city: Schema.NonEmptyString })
const Customer = Schema.Struct({ address: Address })
const Meter = Schema.Struct({ supplyAddress: Address })

const AddressFields = ({ fields: { city } }: { fields: Fields<typeof Address> }) => (
  <input value={useField(city).value} onChange={(event) => city.set(event.target.value)} />
)

const CustomerForm = () => {
  const form = useForm(Customer, { initial: blank(Customer), onSubmit: () => Effect.void })
  return <AddressFields fields={form.fields.address} />
}

const MeterForm = () => {
  const form = useForm(Meter, { initial: blank(Meter), onSubmit: () => Effect.void })
  return <AddressFields fields={form.fields.supplyAddress} />
}

it("one component serves both forms, and the mistake doesn't compile", () => [
  <CustomerForm />,
  <MeterForm />,
  // @ts-expect-error a meter has no `address`
  (meter: Fields<typeof Meter>) => <AddressFields fields={meter.address} />,
])
