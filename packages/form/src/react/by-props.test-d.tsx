// The docs quote this file.
import { it } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { blank, type Fields, useField, useForm } from "../index.ts"

const Address = Schema.Struct({ city: Schema.NonEmptyString })
const Customer = Schema.Struct({ address: Address })
const Depot = Schema.Struct({ deliveryAddress: Address })

const AddressFields = ({ fields: { city } }: { fields: Fields<typeof Address> }) => (
  <input value={useField(city).value} onChange={(event) => city.set(event.target.value)} />
)

const CustomerForm = () => {
  const form = useForm(Customer, { initial: blank(Customer), onSubmit: () => Effect.void })
  return <AddressFields fields={form.fields.address} />
}

const DepotForm = () => {
  const form = useForm(Depot, { initial: blank(Depot), onSubmit: () => Effect.void })
  return <AddressFields fields={form.fields.deliveryAddress} />
}

it("one component serves both forms, and the mistake doesn't compile", () => [
  <CustomerForm />,
  <DepotForm />,
  // @ts-expect-error a depot has no `address`
  (depot: Fields<typeof Depot>) => <AddressFields fields={depot.address} />,
])
