import type { ImportField } from "@app/domain/features/imports/import-fields"
import { ImportedAccount, type DateOrder } from "@app/domain/features/imports/import-preview"
import { PersonDetails } from "@app/domain/features/persons/person"
import { Array, Effect, Either, Option, ParseResult, Record } from "effect"
import { problemsIn } from "../../../http/decode-payload.ts"
import { accountColumnOfField, toAccount } from "../csv/account-columns.ts"
import { columnOfField, toDetails } from "../csv/columns.ts"
import { giveWay } from "../csv/give-way.ts"
import type { CsvRecord } from "../csv/records.ts"
import { dateFields } from "../reading/date-order.ts"
import { explainDate, readDate } from "../reading/dates.ts"
import type { Layout } from "../reading/layout.ts"
import { rowsUnder, type Row } from "../reading/row.ts"
import { brokenRules } from "./account-rules.ts"
import { causeOf, damageIn, type Problem } from "./causes.ts"
import { slipIn } from "./slips.ts"

export interface ValidRow {
  readonly row: Row
  readonly person: PersonDetails
  readonly account: Option.Option<ImportedAccount>
}

export interface RejectedRow {
  readonly row: Row
  readonly problems: ReadonlyArray<Problem>
}

export interface CheckedRows {
  readonly valid: ReadonlyArray<ValidRow>
  readonly rejected: ReadonlyArray<RejectedRow>
}

export interface Reading {
  readonly layout: Layout
  readonly dateOrder: DateOrder
}

const decodePerson = ParseResult.decodeUnknown(PersonDetails, { errors: "all" })
const decodeAccount = ParseResult.decodeUnknown(ImportedAccount, { errors: "all" })

const columnOf: Record<string, ImportField> = { ...columnOfField, ...accountColumnOfField }

const checkerFor = ({ layout, dateOrder }: Reading, records: ReadonlyArray<CsvRecord>) => {
  const slipOf = slipIn(layout, records)
  const dates = layout.sources
    .filter(({ field }) => dateFields.includes(field))
    .map((source) => ({ field: source.field, order: source.dateOrder ?? dateOrder }))

  const explain = (row: Row, issue: ParseResult.ParseIssue) =>
    problemsIn(issue).map(({ field, message }): Problem => {
      const column = columnOf[field] ?? "name"
      const cause = Option.orElse(causeOf(row, column, layout), () =>
        Array.findFirst(dates, (it) => it.field === column).pipe(
          Option.flatMap(({ order }) => explainDate(row.cells[column], order)),
        ),
      )
      return { column, message: Option.getOrElse(cause, () => message) }
    })

  const decode = Effect.fnUntraced(function* (row: Row) {
    const spelled = Record.fromIterableWith(dates, ({ field, order }) => [
      field,
      readDate(row.cells[field], order),
    ])
    const cells = { ...row.cells, ...spelled }
    const person = yield* Effect.either(decodePerson(toDetails(cells)))
    const account = yield* Effect.suspend(() => decodeAccount(toAccount(cells))).pipe(
      Effect.when(() => row.hasAccount),
      Effect.either,
    )
    const issues = Array.getLefts([person, account]).flatMap((issue) => explain(row, issue))
    const reject = (problems: ReadonlyArray<Problem>) =>
      Either.left({ row, problems: Array.dedupeWith(problems, (a, b) => a.column === b.column) })
    return Either.match(Either.all({ person, account }), {
      onLeft: () => reject([...damageIn(row), ...issues]),
      onRight: (decoded) =>
        Array.match([...damageIn(row), ...brokenRules(decoded)], {
          onEmpty: () => Either.right({ row, ...decoded }),
          onNonEmpty: reject,
        }),
    })
  })

  return (row: Row): Effect.Effect<Either.Either<ValidRow, RejectedRow>> =>
    Option.match(slipOf(row), {
      onSome: (message) =>
        Effect.succeed(Either.left({ row, problems: [{ column: "row", message }] })),
      onNone: () => decode(row),
    })
}

const rowsPerTurn = 100

/** Holds each row to the schemas that the forms use. */
export const checkRows = (
  records: ReadonlyArray<CsvRecord>,
  reading: Reading,
): Effect.Effect<CheckedRows> => {
  const toRow = rowsUnder(reading.layout)
  const check = checkerFor(reading, records)
  return Effect.forEach(Array.chunksOf(records, rowsPerTurn), (some) =>
    Effect.zipRight(
      giveWay,
      Effect.forEach(some, (record) => check(toRow(record))),
    ),
  ).pipe(
    Effect.map((turns) => Array.separate(turns.flat())),
    Effect.map(([rejected, valid]) => ({ valid, rejected })),
  )
}
