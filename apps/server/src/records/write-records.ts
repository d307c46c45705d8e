import type { Topic } from "@app/domain/app-changes"
import type { SqlClient, SqlError, Statement } from "@effect/sql"
import { Boolean, Effect, Option } from "effect"
import { isSystem, type Actor } from "../auth/actor.ts"
import { tokenOf } from "../auth/token-holder.ts"
import { channel } from "../changes/notice.ts"
import { retriedAfterDeadlock } from "../database/transaction.ts"

export interface Entry {
  readonly id: string
  /** The record whose history shows this entry too. */
  readonly owner: unknown
  readonly before?: object
  readonly after?: object
}

/** Who makes a change, and what the history calls it. */
export interface Authorship {
  readonly actor: Actor
  readonly action: string
}

const staffIdOf = (actor: Actor) =>
  Boolean.match(isSystem(actor), { onTrue: () => null, onFalse: () => actor.id })

const tokenNameOf = (actor: Actor) => Option.getOrNull(tokenOf(actor))?.name ?? null

// Such a call is turned away at the door, unless it writes though it claims only to read.
const ensureMayWrite = (actor: Actor) =>
  Effect.when(
    Effect.dieMessage("A read-only token reached a write: name the call in its feature's `tokens`"),
    () => Option.exists(tokenOf(actor), ({ readOnly }) => readOnly),
  )

export interface Write extends Authorship {
  /** Common table expressions. The one named `written` returns the rows that it wrote. */
  readonly steps: Statement.Fragment
  readonly topic: Topic
  readonly entries: ReadonlyArray<Entry>
  /** Tells which open pages must read again. */
  readonly notice: string
}

/**
 * The one way to change a record. The write, its history entries and its live notice are a single
 * statement, so none of them happens without the others. A row that isn't written gets no entry.
 */
export const writeRecords = (
  sql: SqlClient.SqlClient,
  { steps, actor, topic, action, entries, notice }: Write,
): Effect.Effect<ReadonlyArray<object>, SqlError.SqlError> =>
  Effect.zipRight(
    ensureMayWrite(actor),
    retriedAfterDeadlock(sql`
    with ${steps}, recorded as (
      insert into record_history (topic, action, staff_id, token_name, record_id, owner_id, before, after)
      select ${topic}, ${action}, ${staffIdOf(actor)}, ${tokenNameOf(actor)}, id, owner, before, after
      from json_to_recordset(${JSON.stringify(entries)})
        as entries (id uuid, owner uuid, before json, after json)
      where id in (select id from written)
    )
    select *, pg_notify(${channel}, ${notice}) from written
  `),
  )
