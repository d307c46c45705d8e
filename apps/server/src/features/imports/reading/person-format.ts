import { AccountField } from "@app/domain/features/imports/import-fields"
import { Array, Boolean, Option, Schema } from "effect"
import {
  fieldTitled,
  guessByTitle,
  type Clues,
  type Column,
  type FileFormat,
} from "../../../imports/reading/file-format.ts"
import { requiredAccountColumns } from "../account-columns.ts"
import { accountFields, allFields } from "../fields.ts"
import { requiredColumns } from "../person-columns.ts"
import { guessColumns } from "./guess-columns.ts"
import type { KnownColumn } from "./known-columns.ts"
import { readerOf } from "./readers.ts"
import { meaningOf } from "./titles.ts"

const homeAddress = ["address_line1", "address_line2", "city", "postal_code"]

const known = (columns: ReadonlyArray<Column>): Array<KnownColumn> =>
  Array.filterMap(columns, (column) =>
    Option.map(meaningOf(column.header), (meaning) => ({ ...column, ...meaning })),
  )

/** A file of persons may well have a "Status", so it takes three of our own titles, or being told. */
const hasAccounts = ({ free, given }: Clues) =>
  given.some(Schema.is(AccountField)) ||
  requiredAccountColumns.every((field) =>
    free.some(({ header }) => fieldTitled(accountFields)(header)?.name === field),
  )

const guess: FileFormat["guess"] = (clues) => {
  const [elsewhere, home] = Array.partition(clues.mapped, ({ field }) =>
    Option.exists(field, (it) => homeAddress.includes(it)),
  )
  const answers = { home: known(home), elsewhere: known(elsewhere), mapped: home }
  const persons = guessColumns(known(clues.free), clues.sample, answers)
  return Boolean.match(hasAccounts(clues), {
    onFalse: () => ({ columns: persons, required: requiredColumns }),
    onTrue: () => ({
      columns: { ...persons, ...guessByTitle(accountFields, clues.free) },
      required: [...requiredColumns, ...requiredAccountColumns],
    }),
  })
}

export const personFormat: FileFormat = {
  fields: allFields,
  meaningOf: (title) => Option.map(meaningOf(title), ({ part }) => part),
  fewestTitles: 3,
  guess,
  readerOf,
}
