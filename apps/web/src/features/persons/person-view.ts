import { PersonDetails } from "@app/domain/features/persons/person"
import { viewOf } from "../../reading/view.ts"
import { formatAddress, formatDate, formatText } from "../../ui/format.ts"
import { orNone } from "../../ui/values.tsx"
import { personLabels } from "./person-labels.ts"

export const personView = viewOf(PersonDetails, personLabels, {
  name: formatText,
  dateOfBirth: formatDate,
  email: orNone(formatText),
  phone: orNone(formatText),
  address: formatAddress,
})
