import type { Person, PersonId } from "@app/domain/features/persons/person"
import { ServiceAccountId } from "@app/domain/features/service-accounts/service-account"
import { reject } from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Effect } from "effect"
import type { ReactNode } from "react"
import { todayAtom } from "../../changes/today-atom.ts"
import { AlreadySaved } from "../../editing/already-saved.tsx"
import { PageForm } from "../../editing/page-form.tsx"
import { useCreateForm } from "../../editing/use-create-form.ts"
import { useFinish } from "../../editing/use-finish.ts"
import { Remote } from "../../reading/remote.tsx"
import { PersonSubpage } from "../persons/person-subpage.tsx"
import { fillAddress } from "../../ui/address-fields.tsx"
import { FieldSection } from "../../ui/field-section.tsx"
import { openAccount } from "./service-account-atoms.ts"
import {
  ServiceAccountFields,
  ServiceAccountForm,
  ServicePicker,
} from "./service-account-fields.tsx"

const OpenAccount = ({ holder, today }: { readonly holder: Person; readonly today: string }) => {
  const finish = useFinish("Account opened")
  const personId = holder.id
  const form = useCreateForm(ServiceAccountForm, {
    Id: ServiceAccountId,
    draft: `account,${personId}`,
    initial: { openedOn: today },
    create: (account, fields) =>
      openAccount({ ...account, personId }).pipe(
        Effect.catchTags({
          MeterAlreadyInUseError: ({ message }) =>
            reject(fields.meterNumber, message, {
              dependsOn: [fields.service.kind, fields.openedOn],
            }),
          OpenedBeforeBirthError: ({ message }) => reject(fields.openedOn, message),
        }),
      ),
    onSuccess: () => void finish({ to: "/persons/$personId", params: { personId } }),
  })
  const failure = Result.builder(form.result)
    .onErrorTag("ServiceAccountIdTakenError", () => (
      <AlreadySaved to="/persons/$personId" params={{ personId }} />
    ))
    .orNull()
  return (
    <PageForm form={form} submit="Open account" failure={failure}>
      <FieldSection title="Account">
        <ServicePicker fields={form.fields} />
        <ServiceAccountFields
          id={form.recordId}
          fields={form.fields}
          onCopyHome={() => fillAddress(form.fields.supplyAddress, holder.details.address)}
        />
      </FieldSection>
    </PageForm>
  )
}

export default function OpenAccountPage({ personId }: { readonly personId: PersonId }): ReactNode {
  return (
    <PersonSubpage title="Open an account" personId={personId}>
      {(holder) => (
        <Remote atom={todayAtom}>{(today) => <OpenAccount holder={holder} today={today} />}</Remote>
      )}
    </PersonSubpage>
  )
}
