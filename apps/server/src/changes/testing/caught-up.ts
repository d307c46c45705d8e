import type { ChangeBatch } from "@app/domain/app-changes"
import { SqlClient } from "@effect/sql"
import { Effect } from "effect"
import { unique } from "../../testing/sample.ts"

/** Reads past every earlier notice of the staff, which would otherwise merge with a test's own. */
export const untilCaughtUp = Effect.fnUntraced(function* <E>(next: Effect.Effect<ChangeBatch, E>) {
  const sql = yield* SqlClient.SqlClient
  const mark = unique()
  yield* sql`select pg_notify('changes', ${`staff:${mark}`})`.pipe(
    Effect.zipRight(next),
    Effect.repeat({ until: ({ records }) => records["staff"]?.includes(mark) === true }),
  )
  // Each look sent the mark again, and one may still be on its way.
  const last = unique()
  yield* sql`select pg_notify('changes', ${`staff:${last}`})`
  yield* Effect.repeat(next, { until: ({ records }) => records["staff"]?.includes(last) === true })
})
