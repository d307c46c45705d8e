import { AmbiguousDatesError } from "@app/domain/features/imports/file-errors"
import type { DateOrder } from "@app/domain/features/imports/import-preview"
import { Either, Match } from "effect"
import type { Column } from "./columns.ts"
import { possibleOrders } from "./dates.ts"
import type { Row } from "./row.ts"

/** The first line whose date fits only `dmy`, only `mdy`, and either (`dmy mdy`). */
export type DateClues = Readonly<Record<string, number>>

export const addClue = (clues: DateClues, { line, cells }: Row): DateClues => ({
  [possibleOrders(cells.date_of_birth).join(" ")]: line,
  ...clues,
})

const column: Column = "date_of_birth"

const ask = (line: number, why: string) =>
  Either.left(
    new AmbiguousDatesError({
      line,
      column,
      message: `In the column ${column}, ${why}. Choose the date order: day first (dateOrder=dmy) or month first (dateOrder=mdy).`,
    }),
  )

export const orderFrom: (clues: DateClues) => Either.Either<DateOrder, AmbiguousDatesError> =
  Match.type<{ dmy?: number; mdy?: number; "dmy mdy"?: number }>().pipe(
    Match.withReturnType<Either.Either<DateOrder, AmbiguousDatesError>>(),
    Match.when({ dmy: Match.number, mdy: Match.number }, ({ dmy, mdy }) =>
      ask(
        Math.max(dmy, mdy),
        `line ${String(dmy)} has the day first, but line ${String(mdy)} the month`,
      ),
    ),
    Match.when({ dmy: Match.number }, () => Either.right("dmy")),
    Match.when({ mdy: Match.number }, () => Either.right("mdy")),
    Match.when({ "dmy mdy": Match.number }, ({ "dmy mdy": line }) =>
      ask(line, `dates such as that on line ${String(line)} are ambiguous`),
    ),
    // No date depends on the order.
    Match.orElse(() => Either.right("dmy")),
  )
