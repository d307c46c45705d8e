import type { Person } from "@app/domain/features/persons/person"
import type { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import { kindOf } from "@app/domain/features/service-accounts/service"
import { reject } from "@app/form"
import { Effect } from "effect"
import type { ReactNode } from "react"
import { Remote } from "../../reading/remote.tsx"
import { PageForm } from "../../editing/page-form.tsx"
import { useFinish } from "../../editing/use-finish.ts"
import { useRecordForm } from "../../editing/use-record-form.ts"
import { PersonSubpage } from "../persons/person-subpage.tsx"
import { fillAddress } from "../../ui/address-fields.tsx"
import { FieldSection } from "../../ui/field-section.tsx"
import { accountAtom, type AccountPath, updateAccount } from "./service-account-atoms.ts"
import { ServiceAccountFields, ServiceAccountForm } from "./service-account-fields.tsx"
import { serviceLabels } from "./service-account-labels.ts"

interface EditAccountProps {
  readonly holder: Person
  readonly account: ServiceAccount
}

const EditAccount = ({ holder, account }: EditAccountProps) => {
  const finish = useFinish("Changes saved")
  const form = useRecordForm(ServiceAccountForm, {
    draft: "account",
    record: account,
    save: (update, fields) =>
      updateAccount(update).pipe(
        Effect.catchTags({
          MeterAlreadyInUseError: ({ message }) =>
            reject(fields.meterNumber, message, { dependsOn: [fields.openedOn] }),
          OpenedBeforeBirthError: ({ message }) => reject(fields.openedOn, message),
          SuspendedBeforeOpeningError: ({ message }) => reject(fields.openedOn, message),
        }),
      ),
    onSuccess: ({ personId }) => void finish({ to: "/persons/$personId", params: { personId } }),
  })
  return (
    <PageForm form={form} submit="Save changes">
      <FieldSection title={serviceLabels[kindOf(account.details.service)]}>
        <ServiceAccountFields
          id={account.id}
          fields={form.fields}
          onCopyHome={() => fillAddress(form.fields.supplyAddress, holder.details.address)}
        />
      </FieldSection>
    </PageForm>
  )
}

export default function EditAccountPage(path: AccountPath): ReactNode {
  return (
    <PersonSubpage title="Edit account" personId={path.personId}>
      {(holder) => (
        <Remote atom={accountAtom(path)}>
          {(account) => <EditAccount holder={holder} account={account} />}
        </Remote>
      )}
    </PersonSubpage>
  )
}
