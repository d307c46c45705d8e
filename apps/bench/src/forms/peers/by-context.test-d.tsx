// The docs quote this file. The point is that all of it compiles, the mistake too.
import { FormProvider, useForm, useFormContext } from "react-hook-form"

interface Customer {
  address: { city: string }
}

interface Meter {
  supplyAddress: { city: string }
}

const AddressFields = () => {
  const { register } = useFormContext<Customer>()
  return <input {...register("address.city")} />
}

export const CustomerForm = () => (
  <FormProvider {...useForm<Customer>()}>
    <AddressFields />
  </FormProvider>
)

// A meter has no `address`. What is typed here never reaches `supplyAddress`.
export const MeterForm = () => (
  <FormProvider {...useForm<Meter>()}>
    <AddressFields />
  </FormProvider>
)
