import { PersonId } from "@app/domain/features/persons/person"
import { AccountStatus } from "@app/domain/features/service-accounts/account-status"
import { kindOf } from "@app/domain/features/service-accounts/service"
import { stored } from "@app/domain/values/stored"
import { SqlClient } from "@effect/sql"
import { Array, Effect, Option, Schema } from "effect"
import { allRows } from "../../database/rows.ts"
import type { ValidRow } from "./checking/check-person.ts"
import type { Stored } from "./checking/plan.ts"

const Match = Schema.Struct({
  position: Schema.Int,
  person: Schema.OptionFromNullOr(
    Schema.Struct({ id: PersonId, name: Schema.String, dateOfBirth: Schema.String }),
  ),
  meterKey: Schema.String,
  accountsOfMeter: Schema.Array(
    Schema.Struct({ personId: PersonId, openedOn: Schema.String, status: stored(AccountStatus) }),
  ),
})

const noMatch: Stored = { person: Option.none(), meterKey: "", accountsOfMeter: [] }

const keysOf = ({ person, account }: ValidRow, position: number) => ({
  position,
  email: Option.getOrNull(person.email),
  name: person.name,
  born: person.dateOfBirth,
  line1: person.address.line1,
  line2: Option.getOrElse(person.address.line2, () => ""),
  city: person.address.city,
  code: person.address.postalCode,
  ...Option.getOrNull(
    Option.map(account, ({ details }) => ({
      kind: kindOf(details.service),
      meter: details.meterNumber,
    })),
  ),
})

export class MatchRepo extends Effect.Service<MatchRepo>()("MatchRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const known = sql`json_build_object('id', id, 'name', name, 'dateOfBirth', date_of_birth)`

    /**
     * Pairs each row with the stored records that it runs into, and locks those persons. There is
     * a subquery for each row to hold it to an index: mid-import, the statistics are far off.
     */
    const matchAll = Effect.fn("MatchRepo.matchAll")(function* (rows: ReadonlyArray<ValidRow>) {
      const matches = yield* sql`
        with matches as materialized (
          select position, coalesce(meter_key(kind, meter), '') as meter_key,
            case when given.email is null then (
              select ${known} from persons
              where date_of_birth = born
                and likeness(name, address ->> 'line1') collate "C" = likeness(given.name, line1)
                and likeness(coalesce(address ->> 'line2', ''), address ->> 'city') = likeness(line2, given.city)
                and lower(replace(address ->> 'postalCode', ' ', '')) = lower(replace(code, ' ', ''))
              limit 1 for no key update
            ) else (
              select ${known} from persons
              where plain_email(email) = plain_email(given.email) limit 1 for no key update
            ) end as person,
            case when meter is null then '[]' else to_json(array(
              select json_build_object('personId', person_id, 'openedOn', opened_on, 'status', status)
              from service_accounts where meter_key = meter_key(given.kind, meter)
            )) end as accounts_of_meter
          from json_to_recordset(${JSON.stringify(rows.map(keysOf))})
            as given (
              position int, email text, name text, born date,
              line1 text, line2 text, city text, code text, kind text, meter text
            )
        )
        select * from matches where person is not null or meter_key <> ''
      `.pipe(allRows(Match))
      const byPosition = new Map(matches.map((match) => [match.position, match]))
      return Array.map(rows, (row, at): [ValidRow, Stored] => [row, byPosition.get(at) ?? noMatch])
    })

    return { matchAll }
  }),
}) {}
