import type { Tariff, Water } from "@app/domain/features/service-accounts/service"
import type { Fields } from "@app/form"
import { it } from "@effect/vitest"
import type { Schema } from "effect"
import type { PersonDetails } from "@app/domain/features/persons/person"
import type { ServiceAccountForm } from "../../features/service-accounts/service-account-fields.tsx"
import { Checkbox } from "./checkbox.tsx"
import { DateInput } from "./date-input.tsx"
import { NumberInput } from "./number-input.tsx"
import { RadioGroup } from "./radio-group.tsx"
import { Select } from "./select.tsx"
import { TextInput } from "./text-input.tsx"

declare const person: Fields<typeof PersonDetails>
declare const account: Fields<typeof ServiceAccountForm>
declare const water: Fields<typeof Water>
declare const tariff: Fields<typeof Tariff>

it("1: an input needs a field", () => [
  <TextInput label="Name" field={person.name} />,
  // @ts-expect-error no field
  <TextInput label="Name" />,
  <Checkbox label="Sewerage" field={water.sewerage} />,
  // @ts-expect-error no field
  <Checkbox label="Sewerage" />,
])

it("2: a select offers each value of its field, and no other", () => {
  const labels = { Flat: "Flat", TimeOfUse: "Time of use" }
  const tooMany = { ...labels, Night: "Night" }
  return [
    <Select label="Tariff" field={tariff} labels={labels} />,
    // @ts-expect-error Night is no tariff
    <Select label="Tariff" field={tariff} labels={{ ...labels, Night: "Night" }} />,
    // @ts-expect-error nor is it one when the labels are in a variable
    <Select label="Tariff" field={tariff} labels={tooMany} />,
    // @ts-expect-error TimeOfUse is missing
    <Select label="Tariff" field={tariff} labels={{ Flat: "Flat" }} />,
  ]
})

it("2: so does a radio group on a union's kind", () => {
  const piped = { Water: "Water", Gas: "Gas" }
  const labels = { ...piped, Electricity: "Electricity" }
  return [
    <RadioGroup label="Service" field={account.service.kind} labels={labels} />,
    // @ts-expect-error Heat is no service
    <RadioGroup label="Service" field={account.service.kind} labels={{ ...labels, Heat: "" }} />,
    // @ts-expect-error Electricity is missing
    <RadioGroup label="Service" field={account.service.kind} labels={piped} />,
  ]
})

it("3: a text input needs a field that takes any text", () => [
  <TextInput label="Meter" field={account.meterNumber} />,
  // @ts-expect-error a union of literals
  <TextInput label="Tariff" field={tariff} />,
  // @ts-expect-error a boolean
  <TextInput label="Sewerage" field={water.sewerage} />,
])

it("4: a date input needs a date", () => [
  <DateInput label="Born" field={person.dateOfBirth} />,
  // @ts-expect-error a name is text too, but doesn't decode to a date
  <DateInput label="Born" field={person.name} />,
])

it("a number input needs a number", () => [
  (field: Fields<typeof Schema.NumberFromString>) => <NumberInput label="Size" field={field} />,
  // @ts-expect-error a name doesn't decode to a number
  <NumberInput label="Size" field={person.name} />,
])
