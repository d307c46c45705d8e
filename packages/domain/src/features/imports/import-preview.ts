import { Schema } from "effect"
import { FilePreview } from "../../imports/preview.ts"
import { PersonDetails } from "../persons/person.ts"
import { AccountStatus } from "../service-accounts/account-status.ts"
import { ServiceAccountDetails } from "../service-accounts/service-account.ts"

/** @public */
export { DateOrder } from "../../imports/file-url-params.ts"
/** @public */
export { previewLimits, RowProblem } from "../../imports/preview.ts"

export const ImportedAccount = Schema.Struct({
  details: ServiceAccountDetails,
  status: AccountStatus,
})
export type ImportedAccount = typeof ImportedAccount.Type

/** The preview of a file of persons. */
export const ImportPreview = Schema.Struct({
  ...FilePreview.omit("cells").fields,
  rows: Schema.Array(PersonDetails),
  /** The account on each of those rows. */
  accounts: Schema.Array(Schema.OptionFromNullOr(ImportedAccount)),
})
export type ImportPreview = typeof ImportPreview.Type
