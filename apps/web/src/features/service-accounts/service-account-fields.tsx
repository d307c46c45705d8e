import { ServiceAccountDetails } from "@app/domain/features/service-accounts/service-account"
import {
  CapacityKw,
  Electricity,
  Gas,
  GasSupply,
  Tariff,
  Water,
} from "@app/domain/features/service-accounts/service"
import { choice, type Fields, Member, numberText } from "@app/form"
import { Schema } from "effect"
import { Copy } from "lucide-react"
import type { ReactNode } from "react"
import { AddressFields, AddressForm } from "../../ui/address-fields.tsx"
import { Button } from "../../ui/button.tsx"
import { FieldGroup } from "../../ui/field-section.tsx"
import { Checkbox } from "../../ui/form/checkbox.tsx"
import { DateInput } from "../../ui/form/date-input.tsx"
import { NumberInput } from "../../ui/form/number-input.tsx"
import { RadioGroup } from "../../ui/form/radio-group.tsx"
import { Select } from "../../ui/form/select.tsx"
import { TextInput } from "../../ui/form/text-input.tsx"
import {
  accountLabels as labels,
  serviceLabels,
  supplyLabels,
  tariffLabels,
} from "./service-account-labels.ts"
import { ServiceIcon } from "./service-badge.tsx"

const ElectricityForm = Schema.TaggedStruct("Electricity", {
  tariff: choice(Tariff, "Choose a tariff."),
  capacityKw: numberText(CapacityKw),
})

const GasForm = Schema.TaggedStruct("Gas", { supply: choice(GasSupply, "Choose a supply.") })

export const ServiceAccountForm = Schema.Struct({
  service: choice(
    Schema.Union(Water, Schema.compose(ElectricityForm, Electricity), Schema.compose(GasForm, Gas)),
    "Choose a service.",
  ),
  meterNumber: ServiceAccountDetails.fields.meterNumber,
  openedOn: ServiceAccountDetails.fields.openedOn,
  supplyAddress: AddressForm,
})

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

export const ServiceAccountFields = ({
  fields,
  onCopyHome,
}: FieldsProps & { readonly onCopyHome: () => void }): ReactNode => (
  <>
    <TextInput field={fields.meterNumber} label={labels.meterNumber} />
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
