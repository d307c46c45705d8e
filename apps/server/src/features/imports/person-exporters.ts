import { personListing } from "@app/domain/features/persons/person-list"
import type { ExportOptions } from "@app/domain/imports/file-url-params"
import { Effect, Stream } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { listPages } from "../../imports/exporting/list-pages.ts"
import type { Exporter } from "../../imports/importer.ts"
import { PersonSearchRepo } from "../persons/person-search-repo.ts"
import { toAccountCells } from "./account-columns.ts"
import { ExportRepo } from "./export-repo.ts"
import { allFields, personFields } from "./fields.ts"
import { toCells } from "./person-columns.ts"

/** The persons that the list shows, and their accounts, each with its holder. */
export const personExporters = Effect.gen(function* () {
  const search = yield* PersonSearchRepo
  const repo = yield* ExportRepo

  const pagesOfIds = (actor: Actor, options: ExportOptions) =>
    listPages(personListing, options, (page) => search.list(actor, page)).pipe(
      Effect.map(Stream.map((persons) => persons.map(({ id }) => id))),
    )

  const persons: Exporter = {
    plural: "persons",
    permission: "persons.read",
    fields: personFields,
    rows: (actor, options) =>
      Effect.map(pagesOfIds(actor, options), (pages) =>
        pages.pipe(Stream.mapEffect(repo.persons), Stream.flattenIterables, Stream.map(toCells)),
      ),
  }

  const accounts: Exporter = {
    plural: "accounts",
    permission: "persons.read",
    fields: allFields,
    rows: (actor, options) =>
      Effect.map(pagesOfIds(actor, options), (pages) =>
        pages.pipe(
          Stream.mapEffect(repo.accountsOf),
          Stream.flattenIterables,
          Stream.map((row) => ({
            ...toCells(row),
            ...toAccountCells({ details: row, status: row.status }),
          })),
        ),
      ),
  }

  return [persons, accounts]
})
