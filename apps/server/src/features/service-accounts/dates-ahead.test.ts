import type { personListing } from "@app/domain/features/persons/person-list"
import type { PersonId } from "@app/domain/features/persons/person"
import { phaseOn } from "@app/domain/features/service-accounts/account-on-day"
import { Closed, Suspended } from "@app/domain/features/service-accounts/account-status"
import { expect, layer } from "@effect/vitest"
import { Effect, FastCheck, Option, TestClock } from "effect"
import { PersonService } from "../persons/person-service.ts"
import { edit } from "../persons/testing/samples.ts"
import { AccountStatusService as Status } from "./account-status-service.ts"
import { ServiceAccountService as Accounts } from "./service-account-service.ts"
import { addAccount, DeskTest, historyOf, jan, lateOn } from "./testing/desk.ts"

const unpaid = (day: number) => new Suspended({ since: jan(day), reason: "Unpaid" })
const closing = (day: number) => new Closed({ closedOn: jan(day) })

const refusalOf = <A, E extends Error, R>(work: Effect.Effect<A, E, R>) =>
  Effect.match(work, { onFailure: ({ name }) => name, onSuccess: () => "allowed" })

const rowsOf = Effect.fnUntraced(function* (
  id: PersonId,
  filter: typeof personListing.Filter.Type,
) {
  const query = Option.getOrElse((yield* PersonService.get(id)).details.email, () => "")
  const search = { query, filter, cursor: Option.none(), parentId: Option.none(), limit: 1 }
  return (yield* PersonService.list(search)).items
})

layer(DeskTest)("a date ahead", (it) => {
  it.effect("keeps its holder from being deleted or born later, until the utility's midnight", () =>
    Effect.gen(function* () {
      yield* lateOn(jan(9))
      const account = yield* Status.close(yield* addAccount(), closing(10))
      const holder = yield* PersonService.get(account.personId)
      const bornLater = PersonService.update(edit(holder, { dateOfBirth: jan(1) }))

      expect(yield* refusalOf(PersonService.remove(holder))).toBe("PersonHasOpenAccountsError")
      expect(yield* refusalOf(bornLater)).toBe("BornAfterAccountOpenedError")
      expect(yield* rowsOf(holder.id, {})).toMatchObject([{ services: ["Water"] }])

      yield* TestClock.adjust("1 second")
      expect(yield* rowsOf(holder.id, {})).toMatchObject([{ services: [] }])
      expect(yield* refusalOf(Accounts.update(account, account.details))).toBe(
        "ServiceAccountClosedError",
      )
      expect(yield* refusalOf(Status.changeClosing(account, Option.none()))).toBe(
        "ServiceAccountClosedError",
      )
      expect(yield* refusalOf(PersonService.remove(holder))).toBe("allowed")
    }),
  )

  it.effect("can be brought forward to today on its eve", () =>
    Effect.gen(function* () {
      yield* lateOn(jan(9))
      const account = yield* Status.close(yield* addAccount(), closing(10))

      expect(yield* Status.close(account, closing(9))).toMatchObject({ status: closing(9) })
    }),
  )

  it.effect("leaves an account to be edited, suspended and resumed, and keeps its suspension", () =>
    Effect.gen(function* () {
      yield* lateOn(jan(5))
      const suspended = yield* Status.suspend(yield* addAccount(), unpaid(2))
      const closed = yield* Status.close(suspended, closing(20))
      expect(closed).toMatchObject({ status: closing(20), keptSuspension: Option.some(unpaid(2)) })

      const resumed = yield* Status.resume(closed)
      expect(resumed).toMatchObject({ status: closing(20), keptSuspension: Option.none() })
      const tooLate = { ...resumed.details, openedOn: jan(21) }
      expect(yield* refusalOf(Accounts.update(resumed, tooLate))).toBe("ServiceAccountClosedError")
      expect(yield* refusalOf(Status.suspend(resumed, unpaid(21)))).toBe(
        "ServiceAccountClosedError",
      )

      const edited = yield* Accounts.update(resumed, { ...resumed.details, openedOn: jan(1) })
      const staying = yield* Status.changeClosing(
        yield* Status.suspend(edited, unpaid(7)),
        Option.none(),
      )
      expect(staying).toMatchObject({ status: unpaid(7), details: edited.details })

      const entries = (yield* historyOf(staying.personId)).slice(0, 5)
      expect(
        entries.map(({ action, changes }) => [action, ...changes.map((it) => it.field)]),
      ).toEqual([
        ["AccountUpdated", "status", "status.closedOn"],
        ["AccountSuspended", "status.since", "status.reason"],
        ["AccountUpdated", "openedOn"],
        ["AccountResumed", "status.since", "status.reason"],
        ["AccountClosed", "status", "status.closedOn"],
      ])
    }),
  )

  it.effect("can be changed, but not into another account's days", () =>
    Effect.gen(function* () {
      yield* lateOn(jan(5))
      const open = yield* addAccount({ openedOn: jan(2) })
      expect(yield* refusalOf(Status.changeClosing(open, Option.none()))).toBe(
        "NoClosingAheadError",
      )
      const closed = yield* Status.close(open, closing(10))
      const next = yield* addAccount({ ...open.details, openedOn: jan(15) })
      const changeTo = (day: number) => Status.changeClosing(closed, Option.some(jan(day)))

      expect(yield* refusalOf(changeTo(1))).toBe("ClosedBeforeOpeningError")
      expect(yield* refusalOf(changeTo(16))).toBe("MeterAlreadyInUseError")
      expect(yield* Effect.flip(Status.changeClosing(closed, Option.none()))).toMatchObject({
        message: "Another account has this meter from 15 January 2027 onwards.",
        otherAccountId: Option.some(next.id),
      })
      expect(yield* changeTo(15)).toMatchObject({ status: closing(15) })
      expect(
        yield* Effect.flip(Accounts.update(next, { ...next.details, openedOn: jan(14) })),
      ).toMatchObject({
        message: "Another account has this meter from 2 January 2027 until 15 January 2027.",
      })
    }),
  )

  const day = FastCheck.integer({ min: 2, max: 6 })

  it.effect.prop(
    "gives the list and its filter, on each day, the services that the domain does",
    [FastCheck.tuple(day, day, day)],
    ([dates]) =>
      Effect.gen(function* () {
        const [opens = 0, suspends = 0, closes = 0] = dates.toSorted()
        yield* lateOn(jan(1))
        const opened = yield* addAccount({ openedOn: jan(opens) })
        const account = yield* Status.close(
          yield* Status.suspend(opened, unpaid(suspends)),
          closing(closes),
        )

        for (const today of [1, 2, 3, 4, 5, 6].map(jan)) {
          yield* lateOn(today)
          const services = ["Water"].filter(() =>
            ["Active", "Suspended"].includes(phaseOn(account, today)),
          )
          const found = (kind: "Water" | "Gas" | null) =>
            Effect.map(rowsOf(account.personId, { service: { in: [kind] } }), (rows) => rows.length)

          expect(yield* rowsOf(account.personId, {})).toMatchObject([{ services }])
          expect(yield* Effect.all([found("Water"), found(null), found("Gas")])).toEqual([
            services.length,
            1 - services.length,
            0,
          ])
        }
      }),
    { fastCheck: { numRuns: 6 } },
  )
})
