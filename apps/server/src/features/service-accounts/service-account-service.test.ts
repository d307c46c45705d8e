import {
  ClosedBeforeOpeningError,
  ServiceAccountAlreadySuspendedError,
  ServiceAccountClosedError,
  ServiceAccountNotSuspendedError,
} from "@app/domain/features/service-accounts/account-status-errors"
import { Active, Closed, Suspended } from "@app/domain/features/service-accounts/account-status"
import {
  MeterAlreadyInUseError,
  OpenedBeforeBirthError,
  ServiceAccountIdTakenError,
  ServiceAccountNotFoundError,
  ServiceAccountVersionConflictError,
  ServiceKindChangedError,
} from "@app/domain/features/service-accounts/service-account-errors"
import { ServiceAccountDetails } from "@app/domain/features/service-accounts/service-account"
import { Gas, kindOf, Water } from "@app/domain/features/service-accounts/service"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Option } from "effect"
import { newAccount, newPerson } from "../persons/testing/samples.ts"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"

const water = new Water({ sewerage: true })
const gas = new Gas({ supply: "Mains" })
const later = CalendarDate.make("2024-03-01")

const withAccount = Effect.fnUntraced(function* (details: Partial<ServiceAccountDetails> = {}) {
  const { rpc } = yield* signInAs("clerk")
  const person = yield* rpc.person.create(
    newPerson({ dateOfBirth: CalendarDate.make("1900-01-01") }),
  )
  const request = { ...newAccount(details), personId: person.id }
  const { id, version } = yield* rpc.serviceAccount.create(request)
  return { rpc, accounts: rpc.serviceAccount, request, ref: { id, version } }
})

layer(AppTest, { excludeTestServices: true })("service accounts", (it) => {
  it.scoped.prop(
    "any details and status survive the wire and the database",
    [ServiceAccountDetails, Suspended],
    Effect.fnUntraced(function* ([details, { reason }]) {
      const { accounts, request, ref } = yield* withAccount(details)
      const since = details.openedOn
      const suspended = yield* accounts.suspend({ ...ref, since, reason })
      expect(yield* accounts.list(request)).toMatchObject([
        { details, status: new Suspended({ since, reason }) },
      ])

      yield* accounts.close({ id: ref.id, version: suspended.version, closedOn: since })
      expect(yield* accounts.list(request)).toMatchObject([
        { status: new Closed({ closedOn: since }) },
      ])
    }),
    { fastCheck: { numRuns: 25 } },
  )

  it.scoped("a repeated create gives the first result, and other content is refused", () =>
    Effect.gen(function* () {
      const { accounts, request, ref } = yield* withAccount()
      const [first] = yield* accounts.list(request)
      yield* accounts.suspend({ ...ref, since: later, reason: "Unpaid" })

      expect(yield* accounts.create(request)).toEqual(first)
      expect(
        yield* Effect.flip(accounts.create({ ...request, details: newAccount().details })),
      ).toEqual(new ServiceAccountIdTakenError({ accountId: ref.id }))
    }),
  )

  it.scoped("a meter has one account at a time per kind of service, in any letter case", () =>
    Effect.gen(function* () {
      const meterNumber = `m-${unique()}`
      const { accounts, request, ref } = yield* withAccount({ service: water, meterNumber })
      const open = (details: Partial<ServiceAccountDetails>) =>
        accounts.create({ ...request, ...newAccount(details) })
      const openSame = open({ service: water, meterNumber: meterNumber.toUpperCase() })
      const other = yield* open({ service: water })

      expect(yield* Effect.flip(openSame)).toBeInstanceOf(MeterAlreadyInUseError)
      expect(
        yield* Effect.flip(accounts.update({ id: other.id, version: 1, details: request.details })),
      ).toMatchObject({ _tag: "MeterAlreadyInUseError", accountId: other.id })
      expect((yield* open({ service: gas, meterNumber })).status).toEqual(new Active())

      yield* accounts.close({ ...ref, closedOn: later })
      expect(yield* Effect.flip(openSame)).toBeInstanceOf(MeterAlreadyInUseError)
      const next = yield* open({ service: water, meterNumber, openedOn: later })
      expect(next.status).toEqual(new Active())
    }),
  )

  it.scoped("an edit is saved, unless it changes the kind or predates the holder", () =>
    Effect.gen(function* () {
      const { accounts, request, ref } = yield* withAccount({ service: water })
      const update = (changes: Partial<ServiceAccountDetails>) =>
        accounts.update({ ...ref, details: { ...request.details, ...changes } })
      const unborn = { openedOn: CalendarDate.make("1899-12-31") }

      expect(yield* Effect.flip(update({ service: gas }))).toBeInstanceOf(ServiceKindChangedError)
      expect(yield* Effect.flip(update(unborn))).toBeInstanceOf(OpenedBeforeBirthError)
      expect(
        yield* Effect.flip(accounts.create({ ...request, ...newAccount(unborn) })),
      ).toBeInstanceOf(OpenedBeforeBirthError)

      const changes = newAccount({
        service: new Water({ sewerage: false }),
        openedOn: later,
      }).details
      const current = yield* update(changes)
      expect(current).toMatchObject({ version: 2, details: changes })
      expect(yield* Effect.flip(update({}))).toEqual(
        new ServiceAccountVersionConflictError({ current }),
      )
    }),
  )

  it.scoped("active and suspended swap, and closed is final", () =>
    Effect.gen(function* () {
      const { accounts, request, ref } = yield* withAccount()
      const at = (version: number) => ({ id: ref.id, version })
      const suspend = (version: number) =>
        accounts.suspend({ ...at(version), since: later, reason: "Away" })
      const close = (version: number, closedOn = later) =>
        accounts.close({ ...at(version), closedOn })

      expect(yield* Effect.flip(accounts.resume(at(1)))).toBeInstanceOf(
        ServiceAccountNotSuspendedError,
      )
      yield* suspend(1)
      expect(yield* Effect.flip(suspend(2))).toBeInstanceOf(ServiceAccountAlreadySuspendedError)
      expect((yield* accounts.resume(at(2))).status).toEqual(new Active())
      expect(yield* Effect.flip(close(3, CalendarDate.make("2020-01-14")))).toBeInstanceOf(
        ClosedBeforeOpeningError,
      )
      yield* close(3)

      const errors = yield* Effect.all([
        Effect.flip(suspend(4)),
        Effect.flip(close(4)),
        Effect.flip(accounts.resume(at(4))),
        Effect.flip(accounts.update({ ...at(4), details: request.details })),
      ])
      expect(errors).toEqual(
        Array.replicate(new ServiceAccountClosedError({ accountId: ref.id }), 4),
      )
    }),
  )

  it.scoped("the person list shows the kinds of the accounts that aren't closed", () =>
    Effect.gen(function* () {
      const { rpc, accounts, request, ref } = yield* withAccount({ service: water })
      yield* accounts.create({ ...request, ...newAccount({ service: gas }) })
      yield* accounts.close({ ...ref, closedOn: later })

      const query = request.details.meterNumber
      const { items } = yield* rpc.person.list({ query, cursor: Option.none(), limit: 5 })
      expect(items).toMatchObject([{ id: request.personId, services: [kindOf(gas)] }])
    }),
  )

  it.scoped("an unknown account is not found", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("clerk")
      const { id } = newAccount()
      expect(yield* Effect.flip(rpc.serviceAccount.resume({ id, version: 1 }))).toEqual(
        new ServiceAccountNotFoundError({ accountId: id }),
      )
    }),
  )
})
