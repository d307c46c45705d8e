import { Staff, type StaffId } from "@app/domain/staff/staff"
import { StaffToken, StaffTokenId, type NewStaffToken } from "@app/domain/staff/staff-token"
import { SqlClient } from "@effect/sql"
import { DateTime, Effect, Option, Schema } from "effect"
import { batched } from "../../database/batched.ts"
import { allRows, execute, firstRow, flatRow } from "../../database/rows.ts"
import { hashOf, type SessionToken } from "../sessions/session-token.ts"
import { HeldToken } from "../token-holder.ts"
import type { BearerToken } from "./bearer-token.ts"

const Found = Schema.Struct({
  ...HeldToken.fields,
  staff: flatRow(Staff),
  hasSecondStep: Schema.Boolean,
  expiresAt: Schema.OptionFromNullOr(Schema.DateTimeUtc),
  lastUsedAt: Schema.OptionFromNullOr(Schema.DateTimeUtc),
})

const WithId = Schema.Struct({ id: StaffTokenId })

interface NewRow extends Omit<NewStaffToken, "password"> {
  readonly secret: BearerToken
  readonly createdAt: DateTime.Utc
  readonly expiresAt: Option.Option<DateTime.DateTime>
}

export class StaffTokenRepo extends Effect.Service<StaffTokenRepo>()("StaffTokenRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    /** Inserts nothing if the session has ended meanwhile, as whatever ended it ends tokens too. */
    const insert = Effect.fn("StaffTokenRepo.insert")((session: SessionToken, row: NewRow) =>
      sql`
        insert into _staff_tokens
          (staff_id, token_hash, name, read_only, expires_on, expires_at, created_at)
        select staff_id, ${hashOf(row.secret)}, ${row.name}, ${row.readOnly},
          ${Option.getOrNull(row.expiresOn)},
          ${Option.getOrNull(Option.map(row.expiresAt, DateTime.toDateUtc))},
          ${DateTime.formatIso(row.createdAt)}
        from sessions where token_hash = ${hashOf(session)}
        for share
        returning id
      `.pipe(firstRow(WithId)),
    )

    const selectByHash = batched(
      (hashes) => sql`
        select token_hash as batch_key, token.id, token.name, read_only, expires_at, last_used_at,
          to_jsonb(staff) - 'password_hash' as staff,
          exists (select from second_steps where staff_id = staff.id and secret is not null)
            as has_second_step
        from _staff_tokens as token join staff on staff.id = staff_id
        where token_hash = any(${hashes}) and active
      `,
    )

    const find = Effect.fn("StaffTokenRepo.find")((secret: BearerToken) =>
      firstRow(selectByHash(hashOf(secret)), Found),
    )

    const noteUse = Effect.fn("StaffTokenRepo.noteUse")((id: StaffTokenId, now: DateTime.Utc) =>
      // Calls that arrive together needn't wait for each other to write the same thing.
      execute(sql`
        update _staff_tokens set last_used_at = ${DateTime.formatIso(now)}
        where id = (select id from _staff_tokens where id = ${id} for update skip locked)
      `),
    )

    const listOf = Effect.fn("StaffTokenRepo.listOf")((staffId: StaffId, now: DateTime.Utc) =>
      sql`
        select id, name, read_only, expires_on, created_at, last_used_at,
          coalesce(expires_at <= ${DateTime.formatIso(now)}, false) as expired
        from _staff_tokens where staff_id = ${staffId} order by created_at desc, id
      `.pipe(allRows(StaffToken)),
    )

    const removeOneOf = Effect.fn("StaffTokenRepo.removeOneOf")(
      (staffId: StaffId, id: StaffTokenId) =>
        sql`delete from _staff_tokens where staff_id = ${staffId} and id = ${id} returning id`.pipe(
          allRows(WithId),
        ),
    )

    return { insert, find, noteUse, listOf, removeOneOf }
  }),
}) {}
