import type { DatabaseError } from "@app/domain/calls/fault-errors"
import type { InvalidPayloadError } from "@app/domain/calls/request-errors"
import type { ExportOptions } from "@app/domain/imports/file-url-params"
import type { ListQuery, Sort } from "@app/domain/search/listing"
import type { Cursor } from "@app/domain/search/search"
import { Effect, Option, Schema, Stream } from "effect"
import type { Page } from "../../database/page.ts"
import { decodePayload } from "../../http/decode-payload.ts"
import type { PageRequest } from "../../records/record-list.ts"

type Filter = NonNullable<ListQuery["filter"]>

export interface Listing<F extends Filter, FI, S extends Sort, SI> {
  readonly Filter: Schema.Schema<F, FI>
  readonly Sort: Schema.Schema<S, SI>
}

const limit = 1000

/** Every page of a list, under an export's search, filter and sort. */
export const listPages = <A, F extends Filter, FI, S extends Sort, SI>(
  { Filter, Sort }: Listing<F, FI, S, SI>,
  options: ExportOptions,
  list: (
    request: PageRequest,
  ) => Effect.Effect<Page<A, Cursor>, DatabaseError | InvalidPayloadError>,
): Effect.Effect<Stream.Stream<ReadonlyArray<A>, DatabaseError>, InvalidPayloadError> => {
  const View = Schema.Struct({
    filter: Schema.optionalWith(Schema.parseJson(Filter), { exact: true }),
    sort: Schema.optionalWith(Schema.parseJson(Sort), { exact: true }),
  })
  return Effect.map(decodePayload(View)(options), (view) =>
    Stream.paginateEffect(Option.none<Cursor>(), (cursor) =>
      list({ ...view, query: options.query, cursor, limit }).pipe(
        // The list can't refuse a cursor that it has just given.
        Effect.catchTag("InvalidPayloadError", Effect.die),
        Effect.map(({ items, nextCursor }) => [items, Option.map(nextCursor, Option.some)]),
      ),
    ),
  )
}
