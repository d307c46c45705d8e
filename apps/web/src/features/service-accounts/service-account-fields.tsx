import {
  ServiceAccountDetails,
  type ServiceAccountId,
} from "@app/domain/features/service-accounts/service-account"
import { type Fields, Member, unchosen, useField } from "@app/form"
import { Data, Option } from "effect"
import { Copy } from "lucide-react"
import type { ReactNode } from "react"
import { AddressFields } from "../../ui/address-fields.tsx"
import { Button } from "../../ui/button.tsx"
import { FieldGroup } from "../../ui/field-section.tsx"
import { Checkbox } from "../../ui/form/checkbox.tsx"
import { DateInput } from "../../ui/form/date-input.tsx"
import { NumberInput } from "../../ui/form/number-input.tsx"
import { RadioGroup } from "../../ui/form/radio-group.tsx"
import { Select } from "../../ui/form/select.tsx"
import { TextInput } from "../../ui/form/text-input.tsx"
import { HolderLinks } from "../persons/holder-links.tsx"
import { meterHoldersAtom } from "./service-account-atoms.ts"
import {
  accountLabels as labels,
  serviceLabels,
  supplyLabels,
  tariffLabels,
} from "./service-account-labels.ts"
import { ServiceIcon } from "./service-badge.tsx"

export const ServiceAccountForm = unchosen(ServiceAccountDetails)

interface FieldsProps {
  readonly fields: Fields<typeof ServiceAccountForm>
}

/** Apart from the other fields, since an account's kind is fixed once it is opened. */
export const ServicePicker = ({ fields }: FieldsProps): ReactNode => (
  <div className="col-span-full">
    <RadioGroup
      field={fields.service.kind}
      label={labels.service}
      labels={serviceLabels}
      icon={(kind) => <ServiceIcon kind={kind} className="size-6" />}
    />
  </div>
)

interface AccountProps extends FieldsProps {
  readonly id: ServiceAccountId
}

const MeterHolders = ({ id, fields }: AccountProps) =>
  Option.all({
    kind: Option.fromNullable(useField(fields.service.kind).value),
    meterNumber: useField(fields.meterNumber).decoded,
    openedOn: useField(fields.openedOn).decoded,
  }).pipe(
    Option.map((use) => <HolderLinks atom={meterHoldersAtom(Data.struct({ id, ...use }))} />),
    Option.getOrNull,
  )

export const ServiceAccountFields = ({
  id,
  fields,
  onCopyHome,
}: AccountProps & { readonly onCopyHome: () => void }): ReactNode => (
  <>
    <TextInput
      field={fields.meterNumber}
      label={labels.meterNumber}
      after={<MeterHolders id={id} fields={fields} />}
    />
    <DateInput field={fields.openedOn} label={labels.openedOn} />
    <Member
      of={fields.service}
      cases={{
        Water: (water) => <Checkbox field={water.sewerage} label={labels.sewerage} />,
        Electricity: ({ tariff, capacityKw }) => (
          <>
            <Select field={tariff} label={labels.tariff} labels={tariffLabels} />
            <NumberInput field={capacityKw} label={labels.capacityKw} />
          </>
        ),
        Gas: (gas) => <Select field={gas.supply} label={labels.supply} labels={supplyLabels} />,
      }}
    />
    <div className="col-span-full border-t pt-3">
      <FieldGroup
        title={labels.supplyAddress}
        action={
          <Button look="quiet" className="-mr-3" onClick={onCopyHome}>
            <Copy />
            Copy home address
          </Button>
        }
      >
        <AddressFields fields={fields.supplyAddress} />
      </FieldGroup>
    </div>
  </>
)
