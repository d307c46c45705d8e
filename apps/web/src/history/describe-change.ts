import type { FieldChange } from "@app/domain/history/history-entry"
import type { PersonDetails } from "@app/domain/features/persons/person"
import { identity, Option } from "effect"
import { personLabels } from "../features/persons/person-labels.ts"
import {
  accountLabels,
  supplyLabels,
  tariffLabels,
} from "../features/service-accounts/service-account-labels.ts"
import { addressLabels } from "../ui/address-labels.ts"
import { formatDate, formatFlag } from "../ui/format.ts"

// The history outlives the code, so a name that is no longer known shows as it was stored.
const lookUp = (labels: Record<string, string>) => (name: string) => labels[name] ?? name

const labelOf = lookUp({ ...personLabels, ...addressLabels, ...accountLabels })

type Format = (stored: string) => string

const personFormats: Record<Exclude<keyof PersonDetails, "address">, Format> = {
  name: identity,
  dateOfBirth: formatDate,
  email: identity,
  phone: identity,
}

const formats: Record<string, Format> = {
  ...personFormats,
  openedOn: formatDate,
  since: formatDate,
  closedOn: formatDate,
  sewerage: (stored) => formatFlag(stored === "true"),
  tariff: lookUp(tariffLabels),
  supply: lookUp(supplyLabels),
}

/** The same change, with its field and its values in the words that the forms use. */
export const describeChange = ({ field, before, after }: FieldChange): FieldChange => {
  const name = field.slice(field.lastIndexOf(".") + 1)
  const format = Option.map(formats[name] ?? identity<string>)
  return { field: labelOf(name), before: format(before), after: format(after) }
}
