import type { Person, PersonId } from "@app/domain/features/persons/person"
import type {
  ServiceAccount,
  ServiceAccountId,
} from "@app/domain/features/service-accounts/service-account"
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
import { Notice } from "../../ui/notice.tsx"
import { Show } from "../../ui/show.tsx"
import { accountAtom, updateAccount } from "./service-account-atoms.ts"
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

const notTheirs = <Notice tone="danger">This person has no such account.</Notice>

interface EditAccountPageProps {
  readonly personId: PersonId
  readonly accountId: ServiceAccountId
}

export default function EditAccountPage({ personId, accountId }: EditAccountPageProps): ReactNode {
  return (
    <PersonSubpage title="Edit account" personId={personId}>
      {(holder) => (
        <Remote atom={accountAtom(accountId)}>
          {(account) => (
            <Show when={account.personId === holder.id} otherwise={notTheirs}>
              <EditAccount holder={holder} account={account} />
            </Show>
          )}
        </Remote>
      )}
    </PersonSubpage>
  )
}
