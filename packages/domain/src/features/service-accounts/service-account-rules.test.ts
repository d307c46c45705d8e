import { expect, it } from "@effect/vitest"
import { Arbitrary, Array, Either, FastCheck, Option } from "effect"
import { CalendarDate } from "../../values/calendar-date.ts"
import { Active, Closed, Suspended, type AccountStatus } from "./account-status.ts"
import { checkArrival, checkMovable } from "./move-rules.ts"
import * as Rules from "./service-account-rules.ts"
import { ServiceAccount } from "./service-account.ts"
import { Gas, Water } from "./service.ts"

const dayBefore = CalendarDate.make("2020-01-14")
const openedOn = CalendarDate.make("2020-01-15")
const dayAfter = CalendarDate.make("2020-01-16")

const generated = Array.unsafeGet(FastCheck.sample(Arbitrary.make(ServiceAccount), { seed: 1 }), 0)
const details = { ...generated.details, openedOn, service: new Water({ sewerage: true }) }

const accountThatIs = (status: AccountStatus, more: Partial<ServiceAccount> = {}) => {
  const { id, personId, version, createdAt, updatedAt } = generated
  return new ServiceAccount({
    id,
    personId,
    version,
    createdAt,
    updatedAt,
    details,
    status,
    ...more,
  })
}

const suspension = (since: CalendarDate) => new Suspended({ since, reason: "Unpaid" })
const closure = (closedOn: CalendarDate) => new Closed({ closedOn })

const active = accountThatIs(new Active())
const suspended = accountThatIs(suspension(openedOn))
const closing = accountThatIs(closure(dayAfter), {
  keptSuspension: Option.some(suspension(openedOn)),
})
const moving = accountThatIs(closure(dayAfter), {
  movedTo: Option.some({ accountId: generated.id, personId: generated.personId }),
})
const closed = "ServiceAccountClosedError"

it.each<[string, Either.Either<unknown, Error>, string]>([
  ["changing a suspended account", Rules.checkNotClosed(suspended, dayAfter), "allowed"],
  ["changing one that closes tomorrow", Rules.checkNotClosed(closing, openedOn), "allowed"],
  ["changing one that closed today", Rules.checkNotClosed(closing, dayAfter), closed],
  ["setting the day of its closing", Rules.checkNotAfterClosing(closing, dayAfter), "allowed"],
  [
    "setting a day after it",
    Rules.checkNotAfterClosing(closing, CalendarDate.make("2020-01-17")),
    closed,
  ],
  ["resuming before a closing", Rules.checkResume(closing), "allowed"],
  [
    "suspending twice before a closing",
    Rules.checkSuspend(closing, suspension(openedOn)),
    "ServiceAccountAlreadySuspendedError",
  ],
  ["closing twice on one day", Rules.checkClosable(closing, closure(dayAfter), openedOn), closed],
  ["changing a closing", Rules.checkClosingChangeable(closing), "allowed"],
  ["changing one that isn't set", Rules.checkClosingChangeable(active), "NoClosingAheadError"],
  ["changing that of a move", Rules.checkClosingChangeable(moving), "ClosingIsAMoveError"],
  ["moving in place of a closing", checkMovable(closing), "allowed"],
  ["moving twice", checkMovable(moving), closed],
  ["moving in on the day of a suspension", checkArrival(closing, openedOn), "allowed"],
  ["moving in after it", checkArrival(closing, dayAfter), "SuspendedBeforeOpeningError"],
  [
    "moving in after a closing",
    checkArrival(accountThatIs(closure(openedOn)), dayAfter),
    "ClosedBeforeOpeningError",
  ],
  ["opening on the day of birth", Rules.checkOpenedAfterBirth(active, openedOn), "allowed"],
  ["opening before it", Rules.checkOpenedAfterBirth(active, dayAfter), "OpenedBeforeBirthError"],
  [
    "editing within a kind",
    Rules.checkEdit(active, { ...details, service: new Water({ sewerage: false }) }),
    "allowed",
  ],
  [
    "editing to another kind",
    Rules.checkEdit(active, { ...details, service: new Gas({ supply: "Tank" }) }),
    "ServiceKindChangedError",
  ],
  ["opening on the day of a suspension", Rules.checkEdit(suspended, details), "allowed"],
  [
    "moving the opening past it",
    Rules.checkEdit(suspended, { ...details, openedOn: dayAfter }),
    "SuspendedBeforeOpeningError",
  ],
  [
    "suspending on the first day",
    Rules.checkSuspend({ id: active.id, details, status: new Active() }, suspension(openedOn)),
    "allowed",
  ],
  [
    "suspending before it",
    Rules.checkSuspend(active, suspension(dayBefore)),
    "SuspendedBeforeOpeningError",
  ],
  [
    "suspending twice",
    Rules.checkSuspend(suspended, suspension(dayAfter)),
    "ServiceAccountAlreadySuspendedError",
  ],
  ["resuming", Rules.checkResume(suspended), "allowed"],
  ["resuming an active account", Rules.checkResume(active), "ServiceAccountNotSuspendedError"],
  ["closing on the first day", Rules.checkClose(suspended, closure(openedOn)), "allowed"],
  ["closing before it", Rules.checkClose(active, closure(dayBefore)), "ClosedBeforeOpeningError"],
  [
    "closing sooner than a day ahead",
    Rules.checkClosable(accountThatIs(closure(dayAfter)), closure(openedOn), openedOn),
    "allowed",
  ],
  [
    "closing sooner than today",
    Rules.checkClosable(accountThatIs(closure(dayAfter)), closure(openedOn), dayAfter),
    "ServiceAccountClosedError",
  ],
])("%s", (_, verdict, expected) => {
  expect(Either.match(verdict, { onRight: () => "allowed", onLeft: ({ name }) => name })).toBe(
    expected,
  )
})
