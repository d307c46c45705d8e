import type { Address } from "@app/domain/values/address"
import type { Decimal } from "@app/domain/values/decimal"
import type { Moment } from "@app/domain/values/moment"
import { copy, type Fields } from "@app/form"
import { it } from "@effect/vitest"
import { Schema } from "effect"
import { ClientId, type InvoiceForm, type Line } from "../../gallery/invoice.ts"
import { clientSource } from "../../gallery/samples.ts"
import { AddressFields } from "../address-fields.tsx"
import { CheckboxGroup } from "./checkbox-group.tsx"
import { Checkbox } from "./checkbox.tsx"
import { Combobox } from "./combobox.tsx"
import { DateInput } from "./date-input.tsx"
import { DateTimeInput } from "./date-time-input.tsx"
import { FileInput } from "./file-input.tsx"
import { MoneyInput } from "./money-input.tsx"
import { MultiCombobox } from "./multi-combobox.tsx"
import { NumberInput } from "./number-input.tsx"
import { RadioGroup } from "./radio-group.tsx"
import { Select } from "./select.tsx"
import { TextArea } from "./text-area.tsx"
import { TextInput } from "./text-input.tsx"

declare const invoice: Fields<typeof InvoiceForm>
declare const line: Fields<typeof Line>
declare const handleOf: <S>(schema: S) => Fields<S>
declare const address: typeof Address
declare const exact: Fields<typeof Decimal>
declare const moment: Fields<typeof Moment>

const size = handleOf(Schema.Literal("S", "M"))

it("an input needs a field", () => [
  <TextInput label="Title" field={invoice.title} />,
  // @ts-expect-error no field
  <TextInput label="Title" />,
  <Checkbox label="Urgent" field={invoice.terms.urgent} />,
  // @ts-expect-error no field
  <Checkbox label="Urgent" />,
])

it("a select offers each value of its field, and no other", () => {
  const labels = { S: "Small", M: "Medium" }
  const tooMany = { ...labels, L: "Large" }
  return [
    <Select label="Size" field={size} labels={labels} offered={["S"]} />,
    // @ts-expect-error L is no size
    <Select label="Size" field={size} labels={{ ...labels, L: "Large" }} />,
    // @ts-expect-error nor is it one when the labels are in a variable
    <Select label="Size" field={size} labels={tooMany} />,
    // @ts-expect-error nor can it be offered
    <Select label="Size" field={size} labels={labels} offered={["L"]} />,
    // @ts-expect-error M is missing
    <Select label="Size" field={size} labels={{ S: "Small" }} />,
  ]
})

it("a select takes numbers, enums and booleans", () => {
  const level = handleOf(Schema.Enums({ Low: 0, High: 1 } as const))
  const answer = handleOf(Schema.OptionFromNullOr(Schema.Boolean))
  return [
    <Select label="Level" field={level} labels={{ 0: "Low", 1: "High" }} />,
    // @ts-expect-error 1 is missing
    <Select label="Level" field={level} labels={{ 0: "Low" }} />,
    <Select label="Paid" field={answer} labels={{ true: "Yes", false: "No" }} />,
    <Checkbox label="Paid" field={answer} />,
  ]
})

it("so does a radio group on a union's kind", () => {
  const labels = { Transfer: "Transfer", Card: "Card" }
  const { kind } = invoice.payment
  return [
    <RadioGroup label="Paid by" field={kind} labels={labels} />,
    // @ts-expect-error Cash is no member
    <RadioGroup label="Paid by" field={kind} labels={{ ...labels, Cash: "" }} />,
    // @ts-expect-error Card is missing
    <RadioGroup label="Paid by" field={kind} labels={{ Transfer: "" }} />,
  ]
})

it("a checkbox group has a box for each option", () => {
  const labels = { Mail: "Mail", Letter: "Letter" }
  return [
    <CheckboxGroup label="By" field={invoice.reminders} labels={{ ...labels, Call: "Call" }} />,
    // @ts-expect-error Call is missing
    <CheckboxGroup label="By" field={invoice.reminders} labels={labels} />,
    // @ts-expect-error its rows are no options
    <CheckboxGroup label="By" field={invoice.lines} labels={labels} />,
  ]
})

it("a text input needs a field that takes any text", () => [
  <TextArea label="Notes" field={invoice.notes} />,
  // @ts-expect-error a union of literals
  <TextInput label="Size" field={size} />,
  // @ts-expect-error a boolean
  <TextInput label="Urgent" field={invoice.terms.urgent} />,
  // @ts-expect-error text is no boolean either
  <Checkbox label="Title" field={invoice.title} />,
  // @ts-expect-error nor a file
  <FileInput label="Title" field={invoice.title} />,
])

it("a date input needs a date, and a date and time input a moment", () => [
  <DateInput label="Issued" field={invoice.issuedOn} />,
  // @ts-expect-error a title is text too, but doesn't decode to a date
  <DateInput label="Issued" field={invoice.title} />,
  <DateTimeInput label="Send" field={invoice.sendAt} />,
  <DateTimeInput label="Send" field={moment} />,
  // @ts-expect-error a date has no time
  <DateTimeInput label="Send" field={invoice.issuedOn} />,
])

it("a number input needs a number, and a money input an exact one", () => [
  <NumberInput label="Quantity" field={line.quantity} />,
  <NumberInput label="Weight" field={exact} />,
  // @ts-expect-error a title doesn't decode to a number
  <NumberInput label="Quantity" field={invoice.title} />,
  <MoneyInput label="Price" field={line.price} />,
  <MoneyInput label="Price" field={handleOf(Schema.NullOr(Schema.BigDecimal))} />,
  // @ts-expect-error a plain number
  <MoneyInput label="Price" field={line.quantity} />,
])

it("a combobox holds the ID of the records that it finds", () => {
  const other = handleOf(Schema.UUID.pipe(Schema.brand("@App/SupplierId")))
  const others = handleOf(Schema.Array(Schema.UUID.pipe(Schema.brand("@App/SupplierId"))))
  const optional = handleOf(Schema.OptionFromNullOr(ClientId))
  return [
    <Combobox label="Client" field={invoice.clientId} source={clientSource} />,
    <Combobox label="Client" field={optional} source={clientSource} />,
    // @ts-expect-error the ID of another kind of record
    <Combobox label="Client" field={other} source={clientSource} />,
    // @ts-expect-error any text
    <Combobox label="Client" field={invoice.title} source={clientSource} />,
    <MultiCombobox label="Copies" field={invoice.copyTo} source={clientSource} />,
    // @ts-expect-error the IDs of another kind of record
    <MultiCombobox label="Copies" field={others} source={clientSource} />,
  ]
})

it("a group of inputs fits wherever its fields are, and nowhere else", () => [
  <AddressFields fields={handleOf(address)} />,
  <AddressFields fields={invoice.billingAddress.fields} />,
  // @ts-expect-error an invoice has no line1 of its own
  <AddressFields fields={invoice} />,
])

it("copies no title into a date", () => {
  copy({ from: invoice.address, to: invoice.billingAddress.fields })
  // @ts-expect-error both hold text, but decode to different types
  copy({ from: invoice.title, to: invoice.issuedOn })
})
