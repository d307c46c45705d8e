import { Schema } from "effect"
import { FirstAccount } from "../service-accounts/service-account.ts"
import { PersonDetails, PersonId } from "./person.ts"

export const maxFirstAccounts = 50

export const NewPerson = Schema.Struct({
  id: PersonId,
  details: PersonDetails,
  accounts: Schema.Array(FirstAccount).pipe(
    Schema.maxItems(maxFirstAccounts, {
      message: () => `Open at most ${String(maxFirstAccounts)} accounts with a new person.`,
    }),
  ),
})
export type NewPerson = typeof NewPerson.Type
