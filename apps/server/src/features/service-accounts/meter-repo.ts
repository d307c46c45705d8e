import { Holder } from "@app/domain/features/persons/person"
import { closingOf } from "@app/domain/features/service-accounts/account-on-day"
import { MeterAlreadyInUseError } from "@app/domain/features/service-accounts/service-account-errors"
import {
  ServiceAccount,
  type MeterUse,
} from "@app/domain/features/service-accounts/service-account"
import { kindOf } from "@app/domain/features/service-accounts/service"
import { SqlClient } from "@effect/sql"
import { Effect, Option, Schema } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { allRows, execute, firstRow, flatRow } from "../../database/rows.ts"
import { visibleRows } from "../../records/visibility.ts"
import { personTable } from "../persons/person-table.ts"
import { overlapWith } from "./overlap.ts"
import { serviceAccountTable } from "./service-account-table.ts"

type Claimant = Pick<ServiceAccount, "id" | "details" | "status">

const AccountRow = flatRow(ServiceAccount)

/** Who has a meter, and when. A constraint keeps two accounts from having it on one day. */
export class MeterRepo extends Effect.Service<MeterRepo>()("MeterRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const othersOn = (actor: Actor, use: MeterUse, until: Option.Option<string>) => sql`
      select * from ${visibleRows(sql, serviceAccountTable, actor)}
      where meter_key = meter_key(${use.kind}, ${use.meterNumber}) and id <> ${use.id}
        and account_days(opened_on, status) && daterange(${use.openedOn}, ${Option.getOrNull(until)})
    `

    const holders = Effect.fn("MeterRepo.holders")((actor: Actor, use: MeterUse) =>
      sql`
        select id, name from ${visibleRows(sql, personTable, actor)}
        where id in (select person_id from (${othersOn(actor, use, Option.none())}) as others)
        order by name, id
      `.pipe(allRows(Holder)),
    )

    /** Writers to one meter take turns, as two that meet in its constraint can deadlock. */
    const lock = Effect.fn("MeterRepo.lock")(({ details }: Claimant) =>
      execute(sql`
        select pg_advisory_xact_lock(hashtext(meter_key(${kindOf(details.service)}, ${details.meterNumber})))
      `),
    )

    const explain = Effect.fnUntraced(function* (actor: Actor, account: Claimant) {
      const { id, details } = account
      const use = { ...details, id, kind: kindOf(details.service) }
      const others = sql`${othersOn(actor, use, closingOf(account))} order by opened_on limit 1`
      return yield* Option.match(yield* firstRow(others, AccountRow), {
        onNone: () => new MeterAlreadyInUseError({ accountId: id }),
        onSome: (other) => overlapWith(id, other),
      })
    })

    /** Runs a write that may give an account new days. A refusal says which account has them. */
    const claim = Effect.fn("MeterRepo.claim")(function* <A, E>(
      actor: Actor,
      account: Claimant,
      write: Effect.Effect<A, E | MeterAlreadyInUseError>,
    ) {
      yield* lock(account)
      // In a savepoint, so that the transaction can still be asked after a refusal.
      return yield* sql.withTransaction(write).pipe(
        Effect.catchIf(Schema.is(MeterAlreadyInUseError), () => explain(actor, account)),
        execute,
      )
    })

    return { holders, lock, claim }
  }),
}) {}
