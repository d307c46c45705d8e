import { type Person, PersonDetails } from "@app/domain/features/persons/person"
import type { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import { blank, type Fields, useForm } from "@app/form"
import { it } from "@effect/vitest"
import { runtime } from "../../api/api.ts"
import { DeletePersonButton } from "./delete-person-button.tsx"
import { createPerson, personAtom } from "./person-atoms.ts"
import { PersonFields } from "./person-fields.tsx"
import { ServiceAccountCard } from "../service-accounts/service-account-card.tsx"
import type { ServiceAccountForm } from "../service-accounts/service-account-fields.tsx"
import { AddressFields } from "../../ui/address-fields.tsx"

declare const person: Person
declare const account: ServiceAccount
declare const personFields: Fields<typeof PersonDetails>
declare const accountFields: Fields<typeof ServiceAccountForm>

it("a component that shows a record needs that record", () => [
  <DeletePersonButton person={person} />,
  // @ts-expect-error no person
  <DeletePersonButton />,
  <ServiceAccountCard account={account} today={account.details.openedOn} />,
  // @ts-expect-error no account
  <ServiceAccountCard today={account.details.openedOn} />,
])

it("a group of inputs fits wherever its fields are, and nowhere else", () => [
  <AddressFields fields={personFields.address} />,
  <AddressFields fields={accountFields.supplyAddress} />,
  // @ts-expect-error an account has no line1 of its own
  <AddressFields fields={accountFields} />,
])

it("an account's ID is no person's ID", () => [
  personAtom(account.personId),
  // @ts-expect-error the account's own ID
  personAtom(account.id),
  <PersonFields fields={personFields} personId={account.personId} />,
  // @ts-expect-error the account's own ID
  <PersonFields fields={personFields} personId={account.id} />,
])

it("a submit that calls the server needs the runtime that has the client", () => {
  const initial = blank(PersonDetails)
  const onSubmit = (details: typeof PersonDetails.Type) =>
    createPerson({ id: person.id, details, accounts: [] })
  useForm(PersonDetails, { initial, onSubmit, runtime })
  // @ts-expect-error no runtime
  useForm(PersonDetails, { initial, onSubmit })
})
