import type { PersonDetails } from "@app/domain/features/persons/person"
import { Active, Closed, Suspended } from "@app/domain/features/service-accounts/account-status"
import type { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Either, Option } from "effect"
import { unique } from "../../testing/sample.ts"
import { PersonService } from "../persons/person-service.ts"
import { newAccount, refOf } from "../persons/testing/samples.ts"
import { AccountStatusService as Status } from "./account-status-service.ts"
import { MoveService as Moves } from "./move-service.ts"
import { ServiceAccountService as Accounts } from "./service-account-service.ts"
import { addAccount, addHolder, DeskTest, historyOf, jan, lateOn } from "./testing/desk.ts"

const unpaid = (day: number) => new Suspended({ since: jan(day), reason: "Unpaid" })

const moveOn = Effect.fnUntraced(function* (
  day: number,
  account: ServiceAccount,
  newcomer: Partial<PersonDetails> = {},
) {
  const { id: personId } = yield* addHolder(newcomer)
  return yield* Moves.move({
    ...refOf(account),
    newId: newAccount().id,
    personId,
    movedOn: jan(day),
  })
})

const nameOfError = <A, E extends Error, R>(work: Effect.Effect<A, E, R>) =>
  Effect.map(Effect.flip(work), ({ name }) => name)

layer(DeskTest)("a move ahead", (it) => {
  it.effect("takes another day, later or earlier, for both accounts, until its day comes", () =>
    Effect.gen(function* () {
      yield* lateOn(jan(9))
      const planned = yield* moveOn(10, yield* addAccount())
      const later = yield* Moves.postpone(planned.closed, jan(20))
      const sooner = yield* Moves.postpone(later.closed, jan(15))

      expect([later, sooner]).toMatchObject(
        [jan(20), jan(15)].map((day) => ({
          closed: { status: new Closed({ closedOn: day }) },
          opened: { id: planned.opened.id, details: { openedOn: day } },
        })),
      )
      expect(yield* nameOfError(Moves.postpone(later.closed, jan(16)))).toBe(
        "ServiceAccountVersionConflictError",
      )
      expect(yield* nameOfError(Moves.cancel(sooner.opened))).toBe("NoMoveAheadError")
      expect(yield* nameOfError(Status.changeClosing(sooner.closed, Option.none()))).toBe(
        "ClosingIsAMoveError",
      )

      yield* lateOn(jan(15))
      expect(yield* nameOfError(Moves.postpone(sooner.closed, jan(16)))).toBe(
        "ServiceAccountClosedError",
      )
      expect(yield* nameOfError(Moves.cancel(sooner.closed))).toBe("ServiceAccountClosedError")
    }),
  )

  it.effect("refuses a day that either account can't have, and then changes neither", () =>
    Effect.gen(function* () {
      yield* lateOn(jan(9))
      const { closed, opened } = yield* moveOn(10, yield* addAccount({ openedOn: jan(2) }), {
        dateOfBirth: jan(5),
      })
      const next = yield* moveOn(25, yield* Status.suspend(opened, unpaid(20)))

      expect(
        yield* Effect.forEach([1, 4, 21], (day) => nameOfError(Moves.postpone(closed, jan(day)))),
      ).toEqual([
        "ClosedBeforeOpeningError",
        "OpenedBeforeBirthError",
        "SuspendedBeforeOpeningError",
      ])
      expect(yield* nameOfError(Moves.cancel(closed))).toBe("MeterAlreadyInUseError")
      expect(yield* Effect.forEach([closed, opened], ({ id }) => Accounts.get(id))).toEqual([
        closed,
        next.closed,
      ])
    }),
  )

  it.effect("is called off with later changes kept, and the other account removed", () =>
    Effect.gen(function* () {
      yield* lateOn(jan(9))
      const { closed, opened } = yield* moveOn(10, yield* addAccount())
      const details = { ...closed.details, meterNumber: unique() }
      const changed = yield* Accounts.update(yield* Status.suspend(closed, unpaid(8)), details)

      expect(yield* Moves.cancel(changed)).toMatchObject({
        details,
        status: unpaid(8),
        movedTo: Option.none(),
      })
      expect(yield* Accounts.list(opened.personId)).toEqual([])
      const query = opened.details.meterNumber
      expect(yield* PersonService.count({ query })).toMatchObject({ count: 0 })
      expect((yield* historyOf(opened.personId))[0]).toMatchObject({
        action: "AccountUpdated",
        event: Option.some("MoveCancelled"),
      })
    }),
  )

  it.effect("spares the other account once that has begun", () =>
    Effect.gen(function* () {
      yield* lateOn(jan(9))
      const { closed, opened } = yield* moveOn(10, yield* addAccount())
      const begun = yield* Accounts.update(opened, {
        ...opened.details,
        meterNumber: unique(),
        openedOn: jan(1),
      })

      expect(yield* nameOfError(Moves.postpone(closed, jan(11)))).toBe("NoMoveAheadError")
      expect(yield* Moves.cancel(closed)).toMatchObject({ status: new Active() })
      expect(yield* Accounts.get(opened.id)).toEqual(begun)
    }),
  )

  it.effect("is called off, or its meter taken by a third account, but never both", () =>
    Effect.gen(function* () {
      yield* lateOn(jan(9))
      const race = Effect.gen(function* () {
        const { closed, opened } = yield* moveOn(10, yield* addAccount())
        yield* Status.close(opened, new Closed({ closedOn: jan(12) }))
        const third = addAccount({ ...closed.details, openedOn: jan(12) })
        return yield* Effect.all([Moves.cancel(closed), third], { concurrency: 2, mode: "either" })
      })

      for (const outcomes of yield* Effect.replicateEffect(race, 4)) {
        const refusals = Array.getLefts<Iterable<Either.Either<unknown, Error>>>(outcomes)
        expect(refusals.map(({ name }) => name)).toEqual(["MeterAlreadyInUseError"])
      }
    }),
  )

  it.effect("is in both histories with the meter it had, and the name until that person goes", () =>
    Effect.gen(function* () {
      yield* lateOn(jan(9))
      const { closed, opened } = yield* moveOn(10, yield* addAccount(), { name: "Nia Newcomer" })
      const leaver = yield* PersonService.get(closed.personId)
      yield* Accounts.update(opened, { ...opened.details, meterNumber: unique() })
      const account = Option.some({ kind: "Water", meterNumber: closed.details.meterNumber })

      expect((yield* historyOf(leaver.id))[0]).toMatchObject({
        action: "AccountClosed",
        event: Option.some("MovedTo"),
        otherPerson: Option.some({ id: opened.personId, name: "Nia Newcomer" }),
        changes: [{ field: "status" }, { field: "status.closedOn" }],
        jsonChanges: { length: 2 },
      })
      const movedIn = { action: "AccountOpened", event: Option.some("MovedFrom"), account }
      expect((yield* historyOf(opened.personId)).slice(0, 2)).toMatchObject([
        { action: "AccountUpdated", event: Option.none() },
        { ...movedIn, otherPerson: Option.some({ id: leaver.id, name: leaver.details.name }) },
      ])

      yield* lateOn(jan(10))
      yield* PersonService.remove(leaver)
      expect((yield* historyOf(opened.personId))[1]).toMatchObject({
        ...movedIn,
        otherPerson: Option.none(),
      })
    }),
  )
})
