import { Migrator } from "@effect/sql"
import { Array, Either, Option, Order, Record, Schema } from "effect"
import type { Migration, Migrations } from "./migrations/migration.ts"

/** A row of the ledger. Older ledgers have no checksums. */
export const Applied = Schema.Struct({
  id: Schema.NumberFromString,
  name: Schema.String,
  checksum: Schema.OptionFromNullOr(Schema.String),
})
type Applied = typeof Applied.Type

export interface Step {
  readonly id: number
  readonly name: string
  readonly migration: Migration
}

type Verdict<A> = Either.Either<A, Migrator.MigrationError>

export const titleOf = ({ id, name }: Applied | Step): string =>
  `${String(id).padStart(4, "0")}_${name}`

const refusal = (message: string) => () =>
  new Migrator.MigrationError({ reason: "bad-state", message })

const toStep = (key: string, migration: Migration): Verdict<Step> =>
  Either.fromNullable(
    /^(\d{1,15})_(.+)$/.exec(key),
    refusal(`the migration ${key} needs a name such as 20270131093000_add_colour`),
  ).pipe(Either.map(([, id, name = ""]) => ({ id: Number(id), name, migration })))

const checkAlone = (step: Step, steps: ReadonlyArray<Step>): Verdict<Step> =>
  Either.liftPredicate(
    step,
    () => steps.every((other) => other === step || other.id !== step.id),
    refusal(`the migration ${titleOf(step)} shares its number with another`),
  )

const checkApplied = (applied: Applied, steps: ReadonlyArray<Step>): Verdict<Step> => {
  const title = titleOf(applied)
  return Array.findFirst(steps, (step) => titleOf(step) === title).pipe(
    Either.fromOption(
      refusal(
        `it holds the migration ${title}, which this build doesn't know, so start the build that has it`,
      ),
    ),
    Either.filterOrLeft(
      ({ migration }) => !Option.exists(applied.checksum, (sum) => sum !== migration.checksum),
      refusal(
        `the SQL of the migration ${title} has changed since it ran, so restore it and add a new migration`,
      ),
    ),
  )
}

/** Sets this build's migrations against the ledger. Any that it lacks is pending, however old. */
export const planMigrations = (
  migrations: Migrations,
  ledger: ReadonlyArray<Applied>,
): Verdict<{ readonly done: Array<Step>; readonly pending: Array<Step> }> =>
  Either.gen(function* () {
    const steps = yield* Either.all(Record.collect(migrations, toStep))
    yield* Either.all(steps.map((step) => checkAlone(step, steps)))
    const done = yield* Either.all(ledger.map((applied) => checkApplied(applied, steps)))
    const pending = steps.filter((step) => !done.includes(step))
    return { done, pending: Array.sortWith(pending, ({ id }) => id, Order.number) }
  })
