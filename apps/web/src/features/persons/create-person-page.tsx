import { NewPerson } from "@app/domain/features/persons/new-person"
import { type Person, PersonId } from "@app/domain/features/persons/person"
import { blank, type Fields, unchosen } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Effect } from "effect"
import { type ReactNode, useState } from "react"
import { Failure } from "../../reading/failure.tsx"
import { AlreadySaved } from "../../editing/already-saved.tsx"
import { newId } from "../../editing/new-id.ts"
import { PageForm } from "../../editing/page-form.tsx"
import { useCreateForm } from "../../editing/use-create-form.ts"
import { useFinish } from "../../editing/use-finish.ts"
import { BackLink } from "../../ui/back-link.tsx"
import { Page } from "../../ui/page.tsx"
import { FirstAccountsFields } from "../service-accounts/first-accounts-fields.tsx"
import { amendAccounts, rejectRow } from "../service-accounts/first-accounts.ts"
import { ensureNamesakesSeen, NamesakeNotice } from "./namesakes.tsx"
import { createPerson, updatePerson } from "./person-atoms.ts"
import { PersonFields, rejectDetail } from "./person-fields.tsx"

// No input shows the IDs. They are in the draft, so a retry after a reload creates no twin.
const NewPersonForm = unchosen(NewPerson)

const create = (person: NewPerson, { details, accounts }: Fields<typeof NewPersonForm>) =>
  createPerson(person).pipe(
    Effect.catchTag("EmailAlreadyInUseError", (error) => rejectDetail(details, error)),
    Effect.catchTag("MeterAlreadyInUseError", "OpenedBeforeBirthError", (error) =>
      rejectRow(accounts, error, details.dateOfBirth),
    ),
  )

// The accounts go first: saving them twice does no harm, and the person's version then still holds.
const amend = (person: NewPerson, { id, version }: Person, fields: Fields<typeof NewPersonForm>) =>
  amendAccounts(person).pipe(
    Effect.catchTag("MeterAlreadyInUseError", "OpenedBeforeBirthError", (error) =>
      rejectRow(fields.accounts, error, fields.details.dateOfBirth),
    ),
    Effect.andThen(updatePerson({ id, version, details: person.details })),
    Effect.catchTag("EmailAlreadyInUseError", "BornAfterAccountOpenedError", (error) =>
      rejectDetail(fields.details, error),
    ),
  )

export default function CreatePersonPage(): ReactNode {
  const finish = useFinish("Person created")
  const [seen] = useState(() => new Set<PersonId>())
  const form = useCreateForm(NewPersonForm, {
    draft: "person",
    initial: { ...blank(NewPersonForm), id: newId(PersonId) },
    create: (person: NewPerson, fields: Fields<typeof NewPersonForm>) =>
      Effect.andThen(
        ensureNamesakesSeen({ ...person.details, id: person.id }, seen),
        create(person, fields),
      ),
    amend,
    onSuccess: ({ id }) => void finish({ to: "/persons/$personId", params: { personId: id } }),
  })
  const { id, details, accounts } = form.fields
  const personId = PersonId.make(id.get())
  const failure = Result.builder(form.result)
    .onErrorTag("PersonIdTakenError", () => (
      <AlreadySaved to="/persons/$personId" params={{ personId }} />
    ))
    .orElse(() => <Failure result={form.result} />)
  return (
    <Page title="New person" width="narrow" back={<BackLink to="/persons">Persons</BackLink>}>
      <PageForm
        form={form}
        submit="Create person"
        failure={
          <>
            <NamesakeNotice id={personId} fields={details} seen={seen} />
            {failure}
          </>
        }
      >
        <PersonFields personId={personId} fields={details} />
        <FirstAccountsFields list={accounts} home={details.address} removable={!form.created} />
      </PageForm>
    </Page>
  )
}
