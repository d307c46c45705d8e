import { PersonNotFoundError } from "@app/domain/features/persons/person-errors"
import {
  ClosedBeforeOpeningError,
  ServiceAccountClosedError,
} from "@app/domain/features/service-accounts/account-status-errors"
import { Active, Closed } from "@app/domain/features/service-accounts/account-status"
import {
  MeterAlreadyInUseError,
  OpenedBeforeBirthError,
  SameHolderError,
  ServiceAccountIdTakenError,
} from "@app/domain/features/service-accounts/service-account-errors"
import type { Move } from "@app/domain/features/service-accounts/service-account"
import { Water } from "@app/domain/features/service-accounts/service"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, DateTime, Effect } from "effect"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"
import { newAccount, newPerson, refOf } from "../persons/testing/samples.ts"

const service = new Water({ sewerage: true })

const inDays = (days: number) =>
  Effect.map(DateTime.now, (now) =>
    CalendarDate.make(DateTime.formatIsoDateUtc(DateTime.add(now, { days }))),
  )

/** Each account is for a person of its own, so that no lock on a holder hides a race. */
const withMeter = Effect.gen(function* () {
  const { rpc } = yield* signInAs("clerk")
  const serial = unique()
  const open = Effect.fnUntraced(function* (day: string, prefix: string = "MV-") {
    const { id: personId } = yield* rpc.person.create(newPerson())
    const details = { service, meterNumber: prefix + serial, openedOn: CalendarDate.make(day) }
    return yield* rpc.serviceAccount.create({ ...newAccount(details), personId })
  })
  return { rpc, accounts: rpc.serviceAccount, open }
})

layer(AppTest, { excludeTestServices: true })("accounts over time", (it) => {
  it.scoped("a closed account holds its meter up to its day of closing", () =>
    Effect.gen(function* () {
      const { accounts, open } = yield* withMeter
      const first = yield* open("2020-01-01")
      yield* accounts.close({ ...refOf(first), closedOn: CalendarDate.make("2024-06-01") })

      expect(yield* Effect.flip(open("2019-01-01"))).toBeInstanceOf(MeterAlreadyInUseError)
      expect(yield* Effect.flip(open("2024-05-31", "mv "))).toBeInstanceOf(MeterAlreadyInUseError)
      const next = yield* open("2024-06-01")

      const details = { ...next.details, openedOn: CalendarDate.make("2024-05-31") }
      expect(yield* Effect.flip(accounts.update({ ...refOf(next), details }))).toBeInstanceOf(
        MeterAlreadyInUseError,
      )
      expect(yield* accounts.holders({ id: next.id, kind: "Water", ...details })).toMatchObject([
        { id: first.personId },
      ])
    }),
  )

  it.scoped("one of many racing accounts gets the meter, and the table itself sees to it", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { open } = yield* withMeter
      const [refusals, opened] = yield* Effect.partition(
        Array.range(2010, 2017),
        (year) => open(`${String(year)}-01-01`),
        { concurrency: "unbounded" },
      )
      expect(refusals).toEqual(Array.replicate(expect.any(MeterAlreadyInUseError), 7))

      expect(
        yield* sql`
          insert into service_accounts
            (id, person_id, service, meter_number, opened_on, supply_address, status, fingerprint)
          select gen_random_uuid(), person_id, service, meter_number, '2000-01-01', supply_address,
            '{"_tag": "Closed", "closedOn": "2020-01-01"}', ''
          from service_accounts where id = ${opened[0]?.id} on conflict do nothing returning id
        `,
      ).toEqual([])
    }),
  )

  it.scoped("a day of closing that is still ahead can only be brought forward", () =>
    Effect.gen(function* () {
      const { accounts, open } = yield* withMeter
      const closing = yield* accounts.close({
        ...refOf(yield* open("2020-01-01")),
        closedOn: yield* inDays(30),
      })
      const closeIn = (days: number, { id, version } = closing) =>
        Effect.flatMap(inDays(days), (closedOn) => accounts.close({ id, version, closedOn }))

      expect(yield* Effect.flip(closeIn(31))).toBeInstanceOf(ServiceAccountClosedError)
      const closed = yield* closeIn(-1)
      expect(yield* Effect.flip(closeIn(-2, closed))).toBeInstanceOf(ServiceAccountClosedError)
    }),
  )

  it.scoped("a move closes one account and opens the next, or does neither", () =>
    Effect.gen(function* () {
      const { rpc, accounts, open } = yield* withMeter
      const before = yield* open("1990-01-01")
      const newcomer = yield* rpc.person.create(
        newPerson({ dateOfBirth: CalendarDate.make("2000-01-01") }),
      )
      const movedOn = CalendarDate.make("2024-06-01")
      const move = (changes: Partial<Move>) =>
        accounts.move({
          ...refOf(before),
          newId: newAccount().id,
          personId: newcomer.id,
          movedOn,
          ...changes,
        })

      const refusals = yield* Effect.forEach(
        [
          { personId: before.personId },
          { personId: newPerson().id },
          { movedOn: CalendarDate.make("1989-12-31") },
          { movedOn: CalendarDate.make("1999-12-31") },
          { newId: before.id },
        ],
        (changes) => Effect.flip(move(changes)),
      )
      expect(refusals.map((error) => error.constructor)).toEqual([
        SameHolderError,
        PersonNotFoundError,
        ClosedBeforeOpeningError,
        OpenedBeforeBirthError,
        ServiceAccountIdTakenError,
      ])
      expect(yield* accounts.list(before)).toEqual([before])

      const { closed, opened } = yield* move({})
      expect(closed.status).toEqual(new Closed({ closedOn: movedOn }))
      expect(yield* accounts.list({ personId: newcomer.id })).toEqual([opened])
      expect(opened).toMatchObject({
        status: new Active(),
        details: { ...before.details, openedOn: movedOn },
      })
      expect(yield* Effect.flip(move({ version: closed.version }))).toBeInstanceOf(
        ServiceAccountClosedError,
      )
    }),
  )
})
