import type { ImportField } from "@app/domain/features/imports/import-fields"
import { ImportedAccount } from "@app/domain/features/imports/import-preview"
import { PersonDetails } from "@app/domain/features/persons/person"
import { Array, Effect, Either, Option, ParseResult } from "effect"
import { problemsIn } from "../../../http/decode-payload.ts"
import type { Problem } from "../../../imports/importer.ts"
import type { Layout } from "../../../imports/reading/layout.ts"
import { accountColumnOfField, toAccount } from "../account-columns.ts"
import { columnOfField, toDetails } from "../person-columns.ts"
import { brokenRules } from "./account-rules.ts"
import { causeOf, damageIn } from "./causes.ts"
import type { PersonRow } from "./person-row.ts"

export interface ValidRow {
  readonly row: PersonRow
  readonly person: PersonDetails
  readonly account: Option.Option<ImportedAccount>
}

export interface InvalidRow {
  readonly row: PersonRow
  readonly problems: ReadonlyArray<Problem>
}

const decodePerson = ParseResult.decodeUnknown(PersonDetails, { errors: "all" })
const decodeAccount = ParseResult.decodeUnknown(ImportedAccount, { errors: "all" })

const columnOf: Record<string, ImportField> = { ...columnOfField, ...accountColumnOfField }

const explain = (row: PersonRow, issue: ParseResult.ParseIssue) =>
  problemsIn(issue).map(({ field, message }): Problem => {
    const column = columnOf[field] ?? "name"
    return { column, message: Option.getOrElse(causeOf(row, column), () => message) }
  })

/** Holds a row to the schemas that the forms use. */
export const checkPerson = Effect.fnUntraced(function* (
  layout: Layout,
  row: PersonRow,
): Effect.fn.Return<Either.Either<ValidRow, InvalidRow>> {
  const person = yield* Effect.either(decodePerson(toDetails(row.cells)))
  const account = yield* Effect.suspend(() => decodeAccount(toAccount(row.cells))).pipe(
    Effect.when(() => row.hasAccount),
    Effect.either,
  )
  const issues = Array.getLefts([person, account]).flatMap((issue) => explain(row, issue))
  return Either.match(Either.all({ person, account }), {
    onLeft: () => Either.left({ row, problems: [...damageIn(row, layout), ...issues] }),
    onRight: (decoded) =>
      Array.match([...damageIn(row, layout), ...brokenRules(decoded)], {
        onEmpty: () => Either.right({ row, ...decoded }),
        onNonEmpty: (problems) => Either.left({ row, problems }),
      }),
  })
})
