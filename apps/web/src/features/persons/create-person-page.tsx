import { PersonId } from "@app/domain/features/persons/person"
import { blank, reject, useForm } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Effect, Schema } from "effect"
import { type ReactNode, useState } from "react"
import { runtime } from "../../api/api.ts"
import { AlreadySaved } from "../../editing/already-saved.tsx"
import { newId } from "../../editing/new-id.ts"
import { PageForm } from "../../editing/page-form.tsx"
import { useFinish } from "../../editing/use-finish.ts"
import {
  FirstAccountsFields,
  FirstAccountsForm,
  rejectRow,
} from "../service-accounts/first-accounts-fields.tsx"
import { BackLink } from "../../ui/back-link.tsx"
import { Page } from "../../ui/page.tsx"
import { createPerson } from "./person-atoms.ts"
import { PersonFields, PersonForm } from "./person-fields.tsx"

const NewPersonForm = Schema.Struct({ details: PersonForm, accounts: FirstAccountsForm })

export default function CreatePersonPage(): ReactNode {
  const finish = useFinish("Person created")
  const [personId] = useState(() => newId(PersonId))
  const form = useForm(NewPersonForm, {
    runtime,
    initial: blank(NewPersonForm),
    onSubmit: (person, { fields }) =>
      createPerson({ ...person, id: personId }).pipe(
        Effect.catchTags({
          EmailAlreadyInUseError: ({ message }) => reject(fields.details.email, message),
          MeterAlreadyInUseError: (error) => rejectRow(fields.accounts, error),
          OpenedBeforeBirthError: (error) => rejectRow(fields.accounts, error),
        }),
      ),
    onSuccess: () => void finish({ to: "/persons/$personId", params: { personId } }),
  })
  const failure = Result.builder(form.result)
    .onErrorTag("PersonIdTakenError", () => (
      <AlreadySaved to="/persons/$personId" params={{ personId }} />
    ))
    .orNull()
  return (
    <Page title="New person" width="narrow" back={<BackLink to="/persons">Persons</BackLink>}>
      <PageForm form={form} submit="Create person" failure={failure}>
        <PersonFields personId={personId} fields={form.fields.details} />
        <FirstAccountsFields list={form.fields.accounts} home={form.fields.details.address} />
      </PageForm>
    </Page>
  )
}
