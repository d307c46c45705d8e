import type { Code } from "@app/domain/auth/credentials"
import { StaffId } from "@app/domain/staff/staff"
import { SqlClient } from "@effect/sql"
import { Effect, Equal, Option, Schema } from "effect"
import { Encryption } from "../../database/encryption/encryption.ts"
import { allRows, execute, firstRow } from "../../database/rows.ts"
import { hashOfRecoveryCode, type AppSecret } from "./one-time-codes.ts"

const WithSecret = Schema.Struct({ stored: Schema.String })
const SecondStep = Schema.Struct({ ...WithSecret.fields, recoveryCodesLeft: Schema.Int })

const changedARow = Effect.map((rows: ReadonlyArray<unknown>) => rows.length > 0)

/** A new secret is pending until its app has given a code, and the old one works until then. */
export class SecondStepRepo extends Effect.Service<SecondStepRepo>()("SecondStepRepo", {
  accessors: true,
  dependencies: [Encryption.Default],
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const encryption = yield* Encryption

    const withSecret = <Row extends typeof WithSecret.Type>(found: Option.Option<Row>) =>
      Effect.transposeMapOption(found, (row) =>
        Effect.map(encryption.decrypt(row.stored), (secret) => ({ ...row, secret })),
      )

    const find = Effect.fn("SecondStepRepo.find")((staffId: StaffId) =>
      sql`
        select secret as stored, cardinality(recovery_hashes) as recovery_codes_left from second_steps
        where staff_id = ${staffId} and secret is not null
      `.pipe(firstRow(SecondStep), Effect.flatMap(withSecret)),
    )

    const listOwners = Effect.fn("SecondStepRepo.listOwners")(() =>
      sql`select staff_id from second_steps where secret is not null`.pipe(
        allRows(Schema.pluck(Schema.Struct({ staffId: StaffId }), "staffId")),
      ),
    )

    const findPending = Effect.fn("SecondStepRepo.findPending")((staffId: StaffId) =>
      sql`
        select pending_secret as stored from second_steps
        where staff_id = ${staffId} and pending_secret is not null
      `.pipe(firstRow(WithSecret), Effect.flatMap(withSecret)),
    )

    const setPending = Effect.fn("SecondStepRepo.setPending")(function* (
      staffId: StaffId,
      secret: AppSecret,
    ) {
      yield* execute(sql`
        insert into second_steps (staff_id, pending_secret)
        values (${staffId}, ${yield* encryption.encrypt(secret)})
        on conflict (staff_id) do update set pending_secret = excluded.pending_secret
      `)
    })

    /** Tells whether it did. It doesn't if that secret is no longer the pending one. */
    const activate = Effect.fn("SecondStepRepo.activate")(function* (
      staffId: StaffId,
      secret: AppSecret,
      usedStep: number,
      recoveryCodes: Array<Code>,
    ) {
      const stored = (yield* findPending(staffId)).pipe(
        Option.filter((pending) => Equal.equals(pending.secret, secret)),
        Option.map((pending) => pending.stored),
      )
      return yield* execute(sql`
        update second_steps
        set secret = pending_secret, pending_secret = null, used_steps = ${[usedStep]},
          recovery_hashes = ${recoveryCodes.map(hashOfRecoveryCode)}
        where staff_id = ${staffId} and pending_secret = ${Option.getOrNull(stored)}
        returning staff_id
      `).pipe(changedARow)
    })

    /** Tells whether it did, which is only while that step is the one that activated the secret. */
    const replaceRecoveryCodes = Effect.fn("SecondStepRepo.replaceRecoveryCodes")(
      (staffId: StaffId, usedStep: number, recoveryCodes: Array<Code>) =>
        execute(sql`
          update second_steps set recovery_hashes = ${recoveryCodes.map(hashOfRecoveryCode)}
          where staff_id = ${staffId} and used_steps = ${[usedStep]}
          returning staff_id
        `).pipe(changedARow),
    )

    /** Tells whether the step was unused. Three are valid at a time, so the last ten are plenty. */
    const useStep = Effect.fn("SecondStepRepo.useStep")((staffId: StaffId, step: number) =>
      execute(sql`
        update second_steps set used_steps = (${step}::integer || used_steps)[1:10]
        where staff_id = ${staffId} and ${step} <> all(used_steps)
        returning staff_id
      `).pipe(changedARow),
    )

    /** Tells whether the code was one of theirs, and unused. */
    const useRecoveryCode = Effect.fn("SecondStepRepo.useRecoveryCode")(
      (staffId: StaffId, code: Code) =>
        execute(sql`
          update second_steps
          set recovery_hashes = array_remove(recovery_hashes, ${hashOfRecoveryCode(code)})
          where staff_id = ${staffId} and ${hashOfRecoveryCode(code)} = any(recovery_hashes)
          returning staff_id
        `).pipe(changedARow),
    )

    const remove = Effect.fn("SecondStepRepo.remove")((staffId: StaffId) =>
      execute(sql`delete from second_steps where staff_id = ${staffId}`),
    )

    return {
      find,
      listOwners,
      findPending,
      setPending,
      activate,
      replaceRecoveryCodes,
      useStep,
      useRecoveryCode,
      remove,
    }
  }),
}) {}
