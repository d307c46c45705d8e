import { HttpApiSchema } from "@effect/platform"
import { Reactivity } from "@effect/experimental"
import { PgClient } from "@effect/sql-pg"
import { Array, Effect, Schema, type Redacted } from "effect"
import { constVoid } from "effect/Function"
import { openPool } from "./connection.ts"

class TransactionPoolerError extends Schema.TaggedError<TransactionPoolerError>()(
  "TransactionPoolerError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 500 }),
) {}

const message =
  "DATABASE_URL leads to a pooler in transaction mode, which breaks locks and live updates: " +
  "use the database's direct URL, or a pooler in session mode."

// It sets nothing, as a setting would stay on a connection that the pooler lends to others.
const askerOn = Effect.fnUntraced(function* (url: Redacted.Redacted) {
  const acquire = openPool(url, { max: 1, connectionTimeoutMillis: 10_000, onConnect: constVoid })
  const sql = yield* PgClient.fromPool({ acquire })
  return Effect.map(sql<{ pid: number }>`select pg_backend_pid() as pid`, ([row]) => row?.pid)
})

/**
 * Two connections must each keep a Postgres process of their own. A pooler that lends the process
 * last used gives both the same, and one that lends each in turn gives one of them two.
 */
export const ensureOwnSessions = Effect.fnUntraced(
  function* (url: Redacted.Redacted) {
    const [one, other] = yield* Effect.all([askerOn(url), askerOn(url)])
    const round = Effect.all({ first: one, second: one, others: other })
    const rounds = yield* Effect.replicateEffect(round, 3)
    const own = Array.dedupe(rounds.flatMap(({ first, second }) => [first, second]))
    yield* Effect.when(
      new TransactionPoolerError({ message }),
      () => own.length > 1 || rounds.some(({ others }) => own.includes(others)),
    )
  },
  Effect.provideServiceEffect(Reactivity.Reactivity, Reactivity.make),
  Effect.scoped,
)
