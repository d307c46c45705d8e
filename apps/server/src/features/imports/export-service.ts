import {
  RejectedRowsExpiredError,
  SkippedRowsExpiredError,
} from "@app/domain/features/imports/import-errors"
import { ImportField } from "@app/domain/features/imports/import-fields"
import type { ImportId } from "@app/domain/features/imports/import"
import type { PersonCursor } from "@app/domain/features/persons/person-list"
import { Array, Chunk, Effect, Option, Stream } from "effect"
import { logEvent } from "../../auth/log-event.ts"
import { authorize, type Actor } from "../../auth/actor.ts"
import { PersonSearchRepo } from "../persons/person-search-repo.ts"
import { toAccountCells } from "./csv/account-columns.ts"
import { columns, toCells } from "./csv/columns.ts"
import { writeCsv, writeRows } from "./csv/write-csv.ts"
import { ExportRepo } from "./export-repo.ts"
import { ImportRepo } from "./import-repo.ts"
import { ImportService } from "./import-service.ts"
import { LeftoverRepo, type Leftover } from "./leftover-repo.ts"
import { namesOf } from "./reading/header.ts"
import { samplePersons } from "./sample-persons.ts"

const limit = 1000

/** Fetches each page when the reader is ready for it, and holds no connection in between. */
const pages = <A, E>(pageAfter: (last: Option.Option<A>) => Effect.Effect<Array<A>, E>) =>
  Stream.paginateChunkEffect(Option.none<A>(), (last) =>
    Effect.map(pageAfter(last), (page) => [
      Chunk.unsafeFromArray(page),
      Option.map(Array.get(page, limit - 1), Option.some),
    ]),
  )

/** The file's own columns, between our notes and whatever stood past its last header. */
const writeLeftovers = <E>(
  notes: ReadonlyArray<string>,
  headers: ReadonlyArray<string>,
  listAfter: (line: number) => Effect.Effect<Array<Leftover>, E>,
) => {
  const titles = ["line", ...notes, ...headers, "surplus"]
  const rows = pages((last: Option.Option<Leftover>) =>
    listAfter(Option.getOrUndefined(last)?.line ?? 0),
  )
  return writeRows(
    namesOf(titles, titles.length),
    Stream.map(rows, ({ line, notes, cells }) => [
      String(line),
      ...notes,
      ...headers.map((_, at) => cells[at] ?? ""),
      cells.slice(headers.length).join(" ").trim(),
    ]),
  )
}

/** Writes the files that staff download. Each of them can be imported. */
export class ExportService extends Effect.Service<ExportService>()("ExportService", {
  accessors: true,
  dependencies: [
    PersonSearchRepo.Default,
    ExportRepo.Default,
    ImportRepo.Default,
    LeftoverRepo.Default,
    ImportService.Default,
  ],
  effect: Effect.gen(function* () {
    const searchRepo = yield* PersonSearchRepo
    const repo = yield* ExportRepo
    const importRepo = yield* ImportRepo
    const leftovers = yield* LeftoverRepo
    const imports = yield* ImportService

    const pagesOfIds = (actor: Actor, query: string) =>
      Stream.paginateEffect(Option.none<PersonCursor>(), (cursor) =>
        Effect.map(searchRepo.list(actor, { query, cursor, limit }), ({ items, nextCursor }) => [
          items.map(({ id }) => id),
          Option.map(nextCursor, Option.some),
        ]),
      )

    const persons = Effect.fn("ExportService.persons")(function* (query: string) {
      const actor = yield* authorize("export")
      yield* logEvent("export.started", { file: "persons" })
      const rows = Stream.flattenIterables(Stream.mapEffect(pagesOfIds(actor, query), repo.persons))
      return writeCsv(columns, Stream.map(rows, toCells))
    })

    const accounts = Effect.fn("ExportService.accounts")(function* (query: string) {
      const actor = yield* authorize("export")
      yield* logEvent("export.started", { file: "accounts" })
      const rows = Stream.flattenIterables(
        Stream.mapEffect(pagesOfIds(actor, query), repo.accountsOf),
      ).pipe(
        Stream.map((row) => ({
          ...toCells(row),
          ...toAccountCells({ details: row, status: row.status }),
        })),
      )
      return writeCsv(ImportField.literals, rows)
    })

    const rejectedRows = Effect.fn("ExportService.rejectedRows")(function* (importId: ImportId) {
      yield* Effect.filterOrFail(
        imports.get(importId),
        ({ rejected, rejectedKeptUntil }) => rejected === 0 || Option.isSome(rejectedKeptUntil),
        () => new RejectedRowsExpiredError({ importId }),
      )
      yield* logEvent("export.started", { file: "rejected", importId })
      return writeLeftovers(["reason"], yield* importRepo.headersOf(importId), (line) =>
        leftovers.listRejected(importId, line, limit),
      )
    })

    const skippedRows = Effect.fn("ExportService.skippedRows")(function* (importId: ImportId) {
      yield* Effect.filterOrFail(
        imports.get(importId),
        ({ skipped, skippedKeptUntil }) => skipped === 0 || Option.isSome(skippedKeptUntil),
        () => new SkippedRowsExpiredError({ importId }),
      )
      yield* logEvent("export.started", { file: "skipped", importId })
      const notes = ["matched_person_id", "matched_person"]
      return writeLeftovers(notes, yield* importRepo.headersOf(importId), (line) =>
        leftovers.listSkipped(importId, line, limit),
      )
    })

    const sample = Effect.fn("ExportService.sample")(function* () {
      yield* authorize("import")
      return writeCsv(columns, Stream.fromIterable(samplePersons))
    })

    return { persons, accounts, rejectedRows, skippedRows, sample }
  }),
}) {}
