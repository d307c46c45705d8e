import type { DateOrder, RowProblem } from "@app/domain/features/imports/import-preview"
import { PersonDetails } from "@app/domain/features/persons/person"
import { Array, Effect, Either, Option, ParseResult } from "effect"
import { problemsIn } from "../../../http/decode-payload.ts"
import { columnOfField, toDetails, type Column } from "./columns.ts"
import { readDate } from "./dates.ts"
import { giveWay } from "./give-way.ts"
import type { Row } from "./row.ts"

export interface RejectedRow extends Row {
  readonly problems: ReadonlyArray<RowProblem>
}

export interface CheckedRows {
  readonly valid: ReadonlyArray<PersonDetails>
  readonly rejected: ReadonlyArray<RejectedRow>
}

const decodeDetails = ParseResult.decodeUnknown(PersonDetails, { errors: "all" })

const dateColumn: Column = "date_of_birth"

const shifted = {
  column: "row",
  message: "It has more cells than the header. Put quotes around text that holds the separator.",
}

const checkRow = (row: Row, order: DateOrder) => {
  const reject = (problems: ReadonlyArray<Omit<RowProblem, "line">>): RejectedRow => ({
    ...row,
    problems: problems.map((problem) => ({ line: row.line, ...problem })),
  })
  const date = readDate(row.cells.date_of_birth, order)
  const explain = ({ field, message }: { field: string; message: string }) => {
    const column = columnOfField[field] ?? field
    const [better = message] = Array.getLefts([date]).filter(() => column === dateColumn)
    return { column, message: better }
  }

  return decodeDetails({
    ...toDetails(row.cells),
    dateOfBirth: Either.getOrElse(date, () => ""),
  }).pipe(
    Effect.match({
      onSuccess: Either.right,
      onFailure: (issue) => Either.left(reject(problemsIn(issue).map(explain))),
    }),
    Effect.when(() => row.surplus === ""),
    Effect.map(Option.getOrElse(() => Either.left(reject([shifted])))),
  )
}

const rowsPerTurn = 100

/** Holds each row to the schema that the form uses. */
export const checkRows = (rows: ReadonlyArray<Row>, order: DateOrder): Effect.Effect<CheckedRows> =>
  Effect.forEach(Array.chunksOf(rows, rowsPerTurn), (some) =>
    Effect.zipRight(
      giveWay,
      Effect.forEach(some, (row) => checkRow(row, order)),
    ),
  ).pipe(
    Effect.map((turns) => Array.separate(turns.flat())),
    Effect.map(([rejected, valid]) => ({ valid, rejected })),
  )
