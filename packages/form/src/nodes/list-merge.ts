import { Array, Either, Equivalence, ParseResult, Schema } from "effect"
import { asRecord } from "../unsafe.ts"
import type { Plan } from "./node.ts"

/** What the rows of a list hold. */
export type Values = ReadonlyArray<unknown>

/** Rows can be merged one by one when there are as many, with the same `id` where they have one. */
export const linesUp: Equivalence.Equivalence<Values> = Array.getEquivalence(
  Equivalence.mapInput(Equivalence.strict(), (row: unknown) => asRecord(row).id),
)

export const sameOptions = (these: Values, those: Values): boolean =>
  these.length === those.length &&
  these.every((one) => those.includes(one)) &&
  those.every((one) => these.includes(one))

/** Text that two rows share when they would be stored alike, as "5" and "5.00" are. */
const asStored = ({ ast, encode }: Plan, row: unknown) =>
  ParseResult.decodeUnknownEither(Schema.make(ast))(encode(row)).pipe(
    Either.flatMap(ParseResult.encodeUnknownEither(Schema.make(ast))),
    Either.getOrElse(() => row),
    (stored) => JSON.stringify(stored),
  )

export const storedAlike = (plan: Plan): Equivalence.Equivalence<Values> =>
  Array.getEquivalence(Equivalence.mapInput(Equivalence.string, (row) => asStored(plan, row)))

/** Whether a row now stands in another's place, so that an edit made by place would miss its row. */
export const anyMoved = (plan: Plan, before: Values, after: Values): boolean => {
  const old = before.map((row) => asStored(plan, row))
  return after
    .map((row) => asStored(plan, row))
    .some((row, at) => row !== old[at] && old.includes(row))
}

/** Has what either side added, and lacks what either side removed. */
export const mergeSets = (base: Values, mine: Values, theirs: Values): Values =>
  Array.union(
    Array.difference(mine, Array.difference(base, theirs)),
    Array.difference(theirs, base),
  )
