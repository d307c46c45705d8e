import { type Fields, Member, useCheck, useField } from "@app/form"
import { Boolean, Effect, Option } from "effect"
import type { ReactNode } from "react"
import { AddressFields } from "../ui/address-fields.tsx"
import { FieldSection } from "../ui/field-section.tsx"
import { CheckboxGroup } from "../ui/form/checkbox-group.tsx"
import { Checkbox } from "../ui/form/checkbox.tsx"
import { Combobox } from "../ui/form/combobox.tsx"
import { DateInput } from "../ui/form/date-input.tsx"
import { DateTimeInput } from "../ui/form/date-time-input.tsx"
import { FileInput } from "../ui/form/file-input.tsx"
import { MoneyInput } from "../ui/form/money-input.tsx"
import { MultiCombobox } from "../ui/form/multi-combobox.tsx"
import { NumberInput } from "../ui/form/number-input.tsx"
import { OptionalGroup } from "../ui/form/optional-group.tsx"
import { RadioGroup } from "../ui/form/radio-group.tsx"
import { RowsInput } from "../ui/form/rows-input.tsx"
import { Select } from "../ui/form/select.tsx"
import { TextArea } from "../ui/form/text-area.tsx"
import { TextInput } from "../ui/form/text-input.tsx"
import type { InvoiceForm } from "./invoice.ts"
import { clientSource } from "./samples.ts"

interface Props {
  readonly fields: Fields<typeof InvoiceForm>
  readonly disabled: boolean
}

const objectionTo = (email: Option.Option<string>) =>
  Effect.succeed(
    Option.as(
      Option.filter(email, (address) => address.endsWith(".invalid")),
      "Mail to this address bounces.",
    ),
  )

const Details = ({ fields, disabled }: Props) => {
  useCheck(fields.email, { check: objectionTo })
  const required = { disabled }
  const optional = { disabled, hint: "Optional" }
  return (
    <FieldSection title="Details">
      <TextInput field={fields.title} label="Title" placeholder="What it is for" {...required} />
      <Combobox field={fields.clientId} label="Client" source={clientSource} {...required} />
      <TextInput field={fields.email} label="Email" type="email" {...optional} />
      <TextInput field={fields.passphrase} label="Passphrase" type="password" {...optional} />
      <DateInput field={fields.issuedOn} label="Issued on" {...required} />
      <DateTimeInput field={fields.sendAt} label="Send at" {...optional} />
      <NumberInput field={fields.discount} label="Discount (%)" {...optional} />
      <FileInput field={fields.order} label="Order" accept=".pdf" {...optional} />
      <MultiCombobox field={fields.copyTo} label="Copies to" source={clientSource} {...optional} />
      <TextArea field={fields.notes} label="Notes" {...optional} />
    </FieldSection>
  )
}

const Payment = ({ fields: { terms, reminders, payment }, disabled }: Props) => (
  <FieldSection title="Payment">
    <Select
      field={terms.days}
      label="Due in"
      labels={{ 7: "A week", 14: "Two weeks", 30: "30 days" }}
      offered={Boolean.match(useField(terms.urgent).value, {
        onTrue: () => [7, 14] as const,
        onFalse: () => [7, 14, 30] as const,
      })}
      disabled={disabled}
    />
    <CheckboxGroup
      field={reminders}
      label="Remind by"
      labels={{ Mail: "Mail", Letter: "Letter", Call: "Call" }}
      disabled={disabled}
    />
    <div className="col-span-full">
      <Checkbox field={terms.urgent} label="Urgent" disabled={disabled} />
    </div>
    <RadioGroup
      field={payment.kind}
      label="Paid by"
      labels={{ Transfer: "Transfer", Card: "Card" }}
      disabled={disabled}
    />
    <Member
      of={payment}
      cases={{
        Transfer: ({ reference }) => (
          <TextInput field={reference} label="Reference" disabled={disabled} />
        ),
        Card: ({ receipt }) => (
          <Checkbox field={receipt} label="Send a receipt" disabled={disabled} />
        ),
      }}
    />
  </FieldSection>
)

export const InvoiceFields = ({ fields, disabled }: Props): ReactNode => (
  <>
    <Details fields={fields} disabled={disabled} />
    <Payment fields={fields} disabled={disabled} />
    <FieldSection title="Goods">
      <RowsInput field={fields.lines} label="Lines" noun="line" disabled={disabled}>
        {(line) => (
          <>
            <TextInput field={line.item} label="Item" />
            <NumberInput field={line.quantity} label="Quantity" whole />
            <MoneyInput field={line.price} label="Price" />
          </>
        )}
      </RowsInput>
    </FieldSection>
    <FieldSection title="Delivery">
      <fieldset disabled={disabled} className="contents">
        <AddressFields fields={fields.address} />
      </fieldset>
      <OptionalGroup
        field={fields.billingAddress}
        label="The billing address differs"
        disabled={disabled}
      >
        {(billing) => <AddressFields fields={billing} />}
      </OptionalGroup>
    </FieldSection>
  </>
)
