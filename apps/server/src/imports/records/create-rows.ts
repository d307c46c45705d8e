import { DatabaseError } from "@app/domain/calls/fault-errors"
import { HttpApiSchema } from "@effect/platform"
import { Array, Boolean, Effect, Either, Option, Schema } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { transactions } from "../../database/transaction.ts"
import type { Content, Stored } from "../../records/columns.ts"
import { recordStore } from "../../records/record-store.ts"
import type { RecordTable } from "../../records/record-table.ts"
import { BatchOvertakenError, type Problem, type RejectedRow } from "../importer.ts"
import type { Row } from "../reading/row.ts"

/** An error of a table's, which a clerk can read. */
export interface Refusal {
  readonly message: string
  readonly field?: string
}

class BrokenConstraintError extends Schema.TaggedError<BrokenConstraintError>()(
  "BrokenConstraintError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 422 }),
) {}

const action = "Imported"

// Postgres gives a code of class 23 for a broken constraint.
const brokenConstraint = Schema.decodeUnknownOption(
  Schema.Struct({
    cause: Schema.Struct({
      code: Schema.String.pipe(Schema.startsWith("23")),
      constraint: Schema.String,
    }),
  }),
)

const toProblem = (error: Refusal): Either.Either<Problem, DatabaseError> =>
  Either.flip(
    Either.liftPredicate(error, Schema.is(DatabaseError), ({ field = "row", message }) => ({
      column: field,
      message,
    })),
  )

/** Yields the function that stores new records, and gives the rows of those that are refused. */
export const rowCreator = Effect.fnUntraced(function* <A extends Stored, I extends Stored>(
  table: RecordTable<A, I, unknown, Refusal, unknown, Refusal>,
) {
  const store = yield* recordStore(table)
  const inSavepoint = yield* transactions

  /** Slow, but it tells why a record is refused. */
  const createAlone = (actor: Actor, content: Content<A>) =>
    store.create(actor, content, { action }).pipe(
      inSavepoint,
      Effect.catchSomeDefect((defect) =>
        Option.map(
          brokenConstraint(defect),
          ({ cause }) =>
            new BrokenConstraintError({ message: `It breaks the rule ${cause.constraint}.` }),
        ),
      ),
      Effect.either,
      Effect.flatMap((outcome) => Effect.transposeMapOption(Either.getLeft(outcome), toProblem)),
    )

  const createTogether = (actor: Actor, contents: ReadonlyArray<Content<A>>) =>
    store.createAll(actor, contents, action).pipe(
      // A constraint that isn't a key fails them all, until halving has found the row.
      Effect.catchSomeDefect((defect) =>
        Option.map(brokenConstraint(defect), () => Effect.fail(new BatchOvertakenError())),
      ),
    )

  return Effect.fnUntraced(function* (
    actor: Actor,
    rows: ReadonlyArray<{ readonly row: Row; readonly content: Content<A> }>,
  ) {
    const written = new Set(
      yield* Boolean.match(rows.length > 1, {
        onTrue: () =>
          createTogether(
            actor,
            rows.map(({ content }) => content),
          ),
        onFalse: () => Effect.succeed([]),
      }),
    )
    const refused = yield* Effect.forEach(
      rows.filter(({ content }) => !written.has(content)),
      ({ row, content }) =>
        Effect.map(
          createAlone(actor, content),
          Option.map((problem): RejectedRow => ({ row, problems: [problem] })),
        ),
    )
    return Array.getSomes(refused)
  })
})
