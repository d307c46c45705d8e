import { RejectedRowsExpiredError } from "@app/domain/features/imports/import-errors"
import type { ImportId } from "@app/domain/features/imports/import"
import type { PersonCursor } from "@app/domain/features/persons/person-list"
import { Array, Chunk, Effect, Option, Stream } from "effect"
import { Permit } from "../../auth/permit.ts"
import { PersonSearchRepo } from "../persons/person-search-repo.ts"
import { BulkPersonRepo } from "./bulk-person-repo.ts"
import { columns, toCells } from "./csv/columns.ts"
import { writeCsv } from "./csv/write-csv.ts"
import { ImportService } from "./import-service.ts"
import { RejectionRepo, type Rejection } from "./rejection-repo.ts"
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

/** Writes the files that staff download. Each of them can be imported. */
export class ExportService extends Effect.Service<ExportService>()("ExportService", {
  accessors: true,
  dependencies: [
    PersonSearchRepo.Default,
    BulkPersonRepo.Default,
    RejectionRepo.Default,
    ImportService.Default,
  ],
  effect: Effect.gen(function* () {
    const searchRepo = yield* PersonSearchRepo
    const personRepo = yield* BulkPersonRepo
    const rejections = yield* RejectionRepo
    const imports = yield* ImportService

    const persons = Effect.fn("ExportService.persons")(function* (query: string) {
      yield* Permit.export
      const rows = pages((cursor: Option.Option<PersonCursor>) =>
        searchRepo.search({ query, cursor, limit }),
      ).pipe(
        Stream.chunks,
        Stream.mapEffect((page) =>
          personRepo.detailsOf(Array.fromIterable(page).map((it) => it.id)),
        ),
        Stream.flattenIterables,
        Stream.map(toCells),
      )
      return writeCsv(columns, rows)
    })

    const rejectedRows = Effect.fn("ExportService.rejectedRows")(function* (importId: ImportId) {
      yield* Effect.filterOrFail(
        imports.get(importId),
        ({ rejected, rejectedKeptUntil }) => rejected === 0 || Option.isSome(rejectedKeptUntil),
        () => new RejectedRowsExpiredError({ importId }),
      )
      const rows = pages((last: Option.Option<Rejection>) =>
        rejections.listAfter(importId, Option.getOrUndefined(last)?.line ?? 0, limit),
      ).pipe(Stream.map(({ line, reason, cells }) => ({ line: String(line), reason, ...cells })))
      return writeCsv(["line", "reason", ...columns, "surplus"], rows)
    })

    const sample = Effect.fn("ExportService.sample")(function* () {
      yield* Permit.import
      return writeCsv(columns, Stream.fromIterable(samplePersons))
    })

    return { persons, rejectedRows, sample }
  }),
}) {}
