import { expect } from "@effect/vitest"
import { Effect, type Redacted } from "effect"
import { soleConnection } from "../connection.ts"

export const query = Effect.fnUntraced(function* (url: Redacted.Redacted, text: string) {
  return yield* (yield* soleConnection(url)).unsafe(text)
}, Effect.scoped)

/** Each B-tree is in order and holds every row, and Postgres has no other ICU on record. */
export const expectSoundIndexes = Effect.fnUntraced(function* (url: Redacted.Redacted) {
  yield* query(url, "create extension if not exists amcheck")
  const checked = yield* query(
    url,
    `select bt_index_check(pg_class.oid, true) from pg_class join pg_am on pg_am.oid = relam
     where amname = 'btree' and relnamespace = 'public'::regnamespace`,
  )
  expect(checked).not.toHaveLength(0)

  const outdated = yield* query(
    url,
    `select datname from pg_database where datcollversion <> pg_database_collation_actual_version(oid)
     union select collname from pg_collation
     where collname = 'und-x-icu' and collversion <> pg_collation_actual_version(oid)`,
  )
  expect(outdated).toEqual([])
})
