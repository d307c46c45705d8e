import type { PersonDetails, PersonId } from "@app/domain/features/persons/person"
import type { Email } from "@app/domain/values/email"
import { type Fields, useCheck, useField } from "@app/form"
import { Data, Effect, Option } from "effect"
import type { ReactNode } from "react"
import { runtime } from "../../api/api.ts"
import { call } from "../../api/calls.ts"
import { AddressFields } from "../../ui/address-fields.tsx"
import { FieldSection } from "../../ui/field-section.tsx"
import { DateInput } from "../../ui/form/date-input.tsx"
import { TextInput } from "../../ui/form/text-input.tsx"
import { HolderLinks } from "./holder-links.tsx"
import { emailHoldersAtom } from "./person-atoms.ts"
import { personLabels as labels } from "./person-labels.ts"

const objectionTo = (id: PersonId, email: Email) =>
  call((api) => api.person.checkEmail({ id, email })).pipe(
    Effect.as(Option.none()),
    Effect.catchTag("EmailAlreadyInUseError", ({ message }) => Effect.succeedSome(message)),
  )

interface PersonFieldsProps {
  readonly personId: PersonId
  readonly fields: Fields<typeof PersonDetails>
}

const EmailHolders = ({ personId: id, fields }: PersonFieldsProps) =>
  Option.flatten(useField(fields.email).decoded).pipe(
    Option.map((email) => <HolderLinks atom={emailHoldersAtom(Data.struct({ id, email }))} />),
    Option.getOrNull,
  )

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
        <TextInput
          field={fields.email}
          label={labels.email}
          type="email"
          hint="Optional"
          after={<EmailHolders personId={personId} fields={fields} />}
        />
        <TextInput field={fields.phone} label={labels.phone} type="tel" hint="Optional" />
      </FieldSection>
      <FieldSection title={labels.address}>
        <AddressFields fields={fields.address} />
      </FieldSection>
    </>
  )
}
