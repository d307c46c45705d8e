import type { ImportedAccount } from "@app/domain/features/imports/import-preview"
import type { PersonDetails } from "@app/domain/features/persons/person"
import { Active, type AccountStatus } from "@app/domain/features/service-accounts/account-status"
import * as Rules from "@app/domain/features/service-accounts/service-account-rules"
import { ServiceAccountId } from "@app/domain/features/service-accounts/service-account"
import { Array, Either, Match, Option } from "effect"
import type { Problem } from "../../../imports/importer.ts"

// The rules name the account in their errors, and this one has no ID yet.
const id = ServiceAccountId.make("00000000-0000-0000-0000-000000000000")

const about = (column: string, verdict: Either.Either<unknown, { readonly message: string }>) =>
  Either.mapLeft(verdict, ({ message }): Problem => ({ column, message }))

/** The account is held to the rules as if it were opened, and then brought to its status. */
export const brokenRules = (row: {
  readonly person: PersonDetails
  readonly account: Option.Option<ImportedAccount>
}): ReadonlyArray<Problem> =>
  Option.match(row.account, {
    onNone: () => [],
    onSome: ({ details, status }) => {
      const opened = { id, details, status: new Active() }
      const change = Match.typeTags<AccountStatus>()({
        Active: () => Either.void,
        Suspended: (to) => Rules.checkSuspend(opened, to),
        Closed: (to) => Rules.checkClose(opened, to),
      })
      return Array.getLefts([
        about("opened_on", Rules.checkOpenedAfterBirth(opened, row.person.dateOfBirth)),
        about("status_date", change(status)),
      ])
    },
  })
