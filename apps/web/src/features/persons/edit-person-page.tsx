import { type Person, PersonDetails, type PersonId } from "@app/domain/features/persons/person"
import { reject } from "@app/form"
import { Effect } from "effect"
import type { ReactNode } from "react"
import { PageForm } from "../../editing/page-form.tsx"
import { useFinish } from "../../editing/use-finish.ts"
import { useRecordForm } from "../../editing/use-record-form.ts"
import { updatePerson } from "./person-atoms.ts"
import { PersonFields } from "./person-fields.tsx"
import { PersonSubpage } from "./person-subpage.tsx"

const EditPerson = ({ person }: { readonly person: Person }) => {
  const finish = useFinish("Changes saved")
  const form = useRecordForm(PersonDetails, {
    draft: "person",
    record: person,
    save: (update, fields) =>
      updatePerson(update).pipe(
        Effect.catchTags({
          EmailAlreadyInUseError: ({ message }) => reject(fields.email, message),
          BornAfterAccountOpenedError: ({ message }) => reject(fields.dateOfBirth, message),
        }),
      ),
    onSuccess: ({ id }) => void finish({ to: "/persons/$personId", params: { personId: id } }),
  })
  return (
    <PageForm form={form} submit="Save changes">
      <PersonFields personId={person.id} fields={form.fields} />
    </PageForm>
  )
}

export default function EditPersonPage({ personId }: { readonly personId: PersonId }): ReactNode {
  return (
    <PersonSubpage title="Edit person" personId={personId}>
      {(person) => <EditPerson person={person} />}
    </PersonSubpage>
  )
}
