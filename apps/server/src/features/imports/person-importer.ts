import { ImportedAccount } from "@app/domain/features/imports/import-preview"
import { PersonDetails } from "@app/domain/features/persons/person"
import { Array, Effect, Option, Schema } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { inTurns } from "../../imports/checking/check-rows.ts"
import {
  BatchOvertakenError,
  type CheckedRows,
  type Importer,
  type Previewed,
} from "../../imports/importer.ts"
import type { Upload } from "../../imports/reading/read-file.ts"
import { PersonRepo } from "../persons/person-repo.ts"
import { ServiceAccountRepo } from "../service-accounts/service-account-repo.ts"
import { checkPerson, type InvalidRow, type ValidRow } from "./checking/check-person.ts"
import { personRowsUnder } from "./checking/person-row.ts"
import { bare, plan, type Stored } from "./checking/plan.ts"
import { slipIn } from "./checking/slips.ts"
import { splitHolders, warningsAbout } from "./checking/warnings.ts"
import { MatchRepo } from "./match-repo.ts"
import { personFormat } from "./reading/person-format.ts"
import { samplePersons } from "./sample-persons.ts"

const nothingStored = ({ row }: ValidRow): Stored => ({
  person: Option.none(),
  meterKey: bare(row.cells.meter_number),
  accountsOfMeter: [],
})

const show = ({ person, account }: ValidRow) => ({
  rows: Schema.encodeSync(PersonDetails)(person),
  accounts: Schema.encodeSync(Schema.OptionFromNullOr(ImportedAccount))(account),
})

const byLine = <A extends Pick<ValidRow, "row">>(rows: ReadonlyArray<A>) =>
  rows.toSorted((a, b) => a.row.line - b.row.line)

/** It reads no stored record. */
const preview = (
  checked: ReadonlyArray<ValidRow>,
  invalid: ReadonlyArray<InvalidRow>,
  upload: Upload,
): Previewed => {
  const planned = plan(checked.map((row) => [row, nothingStored(row)]))
  const valid = byLine([...planned.imported, ...planned.skipped])
  const rejected = [...invalid, ...planned.rejected]
  const rows = byLine<Pick<ValidRow, "row">>([...valid, ...rejected]).map(({ row }) => row)
  return {
    valid: valid.map((it) => ({ row: it.row, show: () => show(it) })),
    rejected,
    warnings: [...warningsAbout(rows, upload), ...splitHolders(valid)],
  }
}

type Save = (
  actor: Actor,
  valid: ReadonlyArray<ValidRow>,
  invalid: ReadonlyArray<InvalidRow>,
) => ReturnType<CheckedRows["save"]>

/** All of the importer that needs no database. */
export const importerSaving = (save: Save): Importer => ({
  ...personFormat,
  into: "persons",
  label: "Persons and accounts",
  description: "A row holds a person, and may hold one of their accounts.",
  noun: "person",
  permission: "persons.edit",
  isShared: true,
  isDefault: true,
  sample: samplePersons,
  lists: ["accounts"],
  slipIn,
  check: Effect.fnUntraced(function* (rows, layout) {
    const toPersonRow = personRowsUnder(layout)
    const [invalid, valid] = Array.separate(
      yield* inTurns(rows, (row) => checkPerson(layout, toPersonRow(row))),
    )
    return {
      preview: (_, upload) => Effect.succeed(preview(valid, invalid, upload)),
      save: (actor) => save(actor, valid, invalid),
    }
  }),
})

/** A clerk may take an email or a meter at the last moment. */
const allOf =
  <A>(planned: ReadonlyArray<A>) =>
  <E>(write: Effect.Effect<ReadonlyArray<A>, E>) =>
    Effect.filterOrFail(
      write,
      (written) => written.length === planned.length,
      () => new BatchOvertakenError(),
    )

export const personImporter = Effect.gen(function* () {
  const matches = yield* MatchRepo
  const persons = yield* PersonRepo
  const accounts = yield* ServiceAccountRepo

  return importerSaving(
    Effect.fnUntraced(function* (actor, valid, invalid) {
      const { imported, skipped, rejected } = plan(yield* matches.matchAll(valid))
      const newPersons = imported.flatMap((row) => row.newPersons)
      const newAccounts = imported.flatMap((row) => row.newAccounts)
      yield* persons.createAll(actor, newPersons, "PersonImported").pipe(allOf(newPersons))
      yield* accounts.createAll(actor, newAccounts, "AccountOpened").pipe(allOf(newAccounts))
      return {
        imported: imported.length,
        skipped: skipped.map(({ row, holder }) => ({
          row,
          match: { id: holder.id, title: holder.name },
        })),
        rejected: [...invalid, ...rejected],
      }
    }),
  )
})
