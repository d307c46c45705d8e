import type { PersonDetails } from "@app/domain/features/persons/person"
import type { AnyWords, HistoryWords } from "../../history/history-words.ts"
import { addressLabels } from "../../ui/address-labels.ts"
import { formatDate } from "../../ui/format.ts"
import { accountWords } from "../service-accounts/account-history-words.ts"
import { personLabels } from "./person-labels.ts"

const personWords: HistoryWords<typeof PersonDetails> = {
  labels: { ...personLabels, ...addressLabels },
  formats: { dateOfBirth: formatDate },
}

export const personAndAccountWords: AnyWords = {
  labels: { ...personWords.labels, ...accountWords.labels },
  formats: { ...personWords.formats, ...accountWords.formats },
}
