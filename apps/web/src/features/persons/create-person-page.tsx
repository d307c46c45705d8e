import { NewPerson } from "@app/domain/features/persons/new-person"
import { PersonId } from "@app/domain/features/persons/person"
import { reject, unchosen } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Effect } from "effect"
import type { ReactNode } from "react"
import { AlreadySaved } from "../../editing/already-saved.tsx"
import { PageForm } from "../../editing/page-form.tsx"
import { useCreateForm } from "../../editing/use-create-form.ts"
import { useFinish } from "../../editing/use-finish.ts"
import { BackLink } from "../../ui/back-link.tsx"
import { Page } from "../../ui/page.tsx"
import { FirstAccountsFields, rowOf } from "../service-accounts/first-accounts-fields.tsx"
import { ensureNamesakesSeen, NamesakeNotice } from "./namesakes.tsx"
import { createPerson } from "./person-atoms.ts"
import { PersonFields } from "./person-fields.tsx"

// The hook makes the ID. `unchosen` has each choice start blank, not at its first option.
const NewPersonForm = unchosen(NewPerson.omit("id"))

export default function CreatePersonPage(): ReactNode {
  const finish = useFinish("Person created")
  const form = useCreateForm(NewPersonForm, {
    Id: PersonId,
    draft: "person",
    create: ({ id, details: values }, fields) =>
      ensureNamesakesSeen(id, values.details).pipe(
        Effect.andThen(createPerson({ id, ...values })),
        Effect.catchTags({
          EmailAlreadyInUseError: ({ message }) => reject(fields.details.email, message),
          MeterAlreadyInUseError: ({ accountId, message }) => {
            const { meterNumber, service, openedOn } = rowOf(fields.accounts, accountId)
            return reject(meterNumber, message, { dependsOn: [service.kind, openedOn] })
          },
          OpenedBeforeBirthError: ({ accountId, message }) =>
            reject(rowOf(fields.accounts, accountId).openedOn, message, {
              dependsOn: [fields.details.dateOfBirth],
            }),
        }),
      ),
    onSuccess: ({ id }) => void finish({ to: "/persons/$personId", params: { personId: id } }),
  })
  const { details, accounts } = form.fields
  const failure = Result.builder(form.result)
    .onErrorTag("PersonIdTakenError", ({ personId }) => (
      <AlreadySaved to="/persons/$personId" params={{ personId }} />
    ))
    .orNull()
  return (
    <Page title="New person" width="narrow" back={<BackLink to="/persons">Persons</BackLink>}>
      <PageForm
        form={form}
        submit="Create person"
        notice={<NamesakeNotice id={form.recordId} fields={details} />}
        failure={failure}
      >
        <PersonFields personId={form.recordId} fields={details} />
        <FirstAccountsFields list={accounts} home={details.address} />
      </PageForm>
    </Page>
  )
}
