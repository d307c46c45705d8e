import { PersonDetails, type PersonId } from "@app/domain/features/persons/person"
import { Email } from "@app/domain/values/email"
import { Phone } from "@app/domain/values/phone"
import { type Fields, optionalText, useCheck } from "@app/form"
import { Effect, Option, Schema } from "effect"
import type { ReactNode } from "react"
import { runtime } from "../../api/api.ts"
import { call } from "../../api/calls.ts"
import { AddressFields, AddressForm } from "../../ui/address-fields.tsx"
import { FieldSection } from "../../ui/field-section.tsx"
import { DateInput } from "../../ui/form/date-input.tsx"
import { TextInput } from "../../ui/form/text-input.tsx"
import { personLabels as labels } from "./person-labels.ts"

// Listed one by one, so that a new field of a person doesn't compile until it is here.
export const PersonForm = Schema.Struct({
  name: PersonDetails.fields.name,
  dateOfBirth: PersonDetails.fields.dateOfBirth,
  email: optionalText(Email),
  phone: optionalText(Phone),
  address: AddressForm,
})

const objectionTo = (id: PersonId, email: Email) =>
  call((api) => api.person.checkEmail({ id, email })).pipe(
    Effect.as(Option.none()),
    Effect.catchTag("EmailAlreadyInUseError", ({ message }) => Effect.succeedSome(message)),
  )

interface PersonFieldsProps {
  readonly personId: PersonId
  readonly fields: Fields<typeof PersonForm>
}

export const PersonFields = ({ personId, fields }: PersonFieldsProps): ReactNode => {
  useCheck(fields.email, {
    runtime,
    check: Option.match({
      onNone: () => Effect.succeedNone,
      onSome: (email) => objectionTo(personId, email),
    }),
  })
  return (
    <>
      <FieldSection title="Details">
        <TextInput field={fields.name} label={labels.name} />
        <DateInput field={fields.dateOfBirth} label={labels.dateOfBirth} />
        <TextInput field={fields.email} label={labels.email} type="email" hint="Optional" />
        <TextInput field={fields.phone} label={labels.phone} type="tel" hint="Optional" />
      </FieldSection>
      <FieldSection title={labels.address}>
        <AddressFields fields={fields.address} />
      </FieldSection>
    </>
  )
}
