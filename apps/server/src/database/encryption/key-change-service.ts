import { HttpApiSchema } from "@effect/platform"
import { SqlClient } from "@effect/sql"
import { Array, Config, Effect, Option, Schema } from "effect"
import { allRows, execute } from "../rows.ts"
import { exclusiveTransactions } from "../transaction.ts"
import { Encryption } from "./encryption.ts"
import { envelopePattern } from "./envelope.ts"

class SecretKeyError extends Schema.TaggedError<SecretKeyError>()(
  "SecretKeyError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 500 }),
) {}

const refusal = (current: Option.Option<string>, keyId: string) => {
  const fault = Option.match(current, { onNone: () => "missing", onSome: () => "wrong" })
  return new SecretKeyError({
    message:
      `The setting SECRET_KEY is ${fault}: give the key that encrypted this database as ` +
      `SECRET_KEY or OLD_SECRET_KEY or, if it is lost, set LOST_KEY_ID=${keyId} to delete what it encrypted.`,
  })
}

const KeyInUse = Schema.Struct({ keyId: Schema.String })
const StoredValue = Schema.Struct({ place: Schema.String, stored: Schema.String })

/** Brings stored values under today's `SECRET_KEY`: from clear, from the old key, or into clear. */
export class KeyChangeService extends Effect.Service<KeyChangeService>()("KeyChangeService", {
  accessors: true,
  dependencies: [Encryption.Default],
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const encryption = yield* Encryption
    const inTurn = yield* exclusiveTransactions("encryption")
    const { current, known } = yield* encryption.keyIds()
    // It names one key, so it does no harm if it is left set and a later key is mistyped.
    const lostKeyId = yield* Config.withDefault(Config.string("LOST_KEY_ID"), "")

    const keyIdIn = (column: string) => sql`substring(${sql(column)} from ${envelopePattern}::text)`

    const ensureReadable = Effect.fnUntraced(function* (table: string, column: string) {
      const unknown = yield* sql`
        select ${keyIdIn(column)} as key_id from ${sql(table)}
        where ${keyIdIn(column)} <> all(${[...known, lostKeyId]}) limit 1
      `.pipe(allRows(KeyInUse))
      yield* Effect.forEach(unknown, ({ keyId }) => refusal(current, keyId))
    })

    const deleteLost = Effect.fnUntraced(function* (table: string, column: string) {
      const { length: rows } = yield* execute(sql`
        delete from ${sql(table)}
        where ${keyIdIn(column)} = ${lostKeyId} and ${lostKeyId} <> all(${known}) returning 1
      `)
      yield* Effect.logWarning("Deleted what the lost key had encrypted").pipe(
        Effect.annotateLogs({ table, rows }),
        Effect.when(() => rows > 0),
      )
    })

    const rewriteSome = Effect.fnUntraced(function* (table: string, column: string) {
      const values = yield* sql`
        select ctid::text as place, ${sql(column)} as stored from ${sql(table)}
        where ${sql(column)} is not null
          and ${keyIdIn(column)} is distinct from ${Option.getOrNull(current)}
        limit 500 for update
      `.pipe(allRows(StoredValue))
      return yield* Effect.forEach(values, ({ place, stored }) =>
        encryption.decrypt(stored).pipe(
          Effect.flatMap(encryption.encrypt),
          Effect.flatMap((value) =>
            execute(sql`update ${sql(table)} set ${sql(column)} = ${value} where ctid = ${place}`),
          ),
        ),
      )
    }, inTurn)

    const bringUpToDate = Effect.fn("KeyChangeService.bringUpToDate")(function* (
      table: string,
      column: string,
    ) {
      yield* ensureReadable(table, column)
      yield* deleteLost(table, column)
      yield* Effect.repeat(rewriteSome(table, column), { until: Array.isEmptyArray })
    })

    // One value is always stored, so a wrong key is refused before it has encrypted anything.
    yield* Effect.gen(function* () {
      yield* ensureReadable("_key_check", "value")
      yield* deleteLost("_key_check", "value")
      yield* execute(sql`insert into _key_check default values on conflict do nothing`)
      yield* rewriteSome("_key_check", "value")
    }).pipe(inTurn)

    return { bringUpToDate }
  }),
}) {}
