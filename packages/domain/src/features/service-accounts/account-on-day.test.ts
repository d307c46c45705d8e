import { expect, it } from "@effect/vitest"
import { Arbitrary, Array, FastCheck, Option, Schema } from "effect"
import { CalendarDate } from "../../values/calendar-date.ts"
import {
  closingOf,
  isClosedOn,
  phaseOn,
  suspensionOf,
  withClosing,
  withSuspension,
} from "./account-on-day.ts"
import { Active, Suspended } from "./account-status.ts"
import { ServiceAccount } from "./service-account.ts"

// So few that dates often meet.
const days = Array.makeBy(7, (index) => CalendarDate.make(`2020-03-0${String(index + 1)}`))
const day = FastCheck.constantFrom(...days)

const generated = Array.unsafeGet(FastCheck.sample(Arbitrary.make(ServiceAccount), { seed: 1 }), 0)

const openedOnDay = (openedOn: CalendarDate) => ({
  details: { ...generated.details, openedOn },
  ...withClosing({ status: new Active(), keptSuspension: Option.none() }, Option.none()),
})

type Account = ReturnType<typeof openedOnDay>

const suspended = (account: Account, date: Option.Option<CalendarDate>) => ({
  ...account,
  ...withSuspension(
    account,
    Option.map(date, (since) => new Suspended({ since, reason: `Unpaid by ${since}` })),
  ),
})

const closed = (account: Account, date: Option.Option<CalendarDate>) => ({
  ...account,
  ...withClosing(account, date),
})

/** Suspensions and closings that are set, set again and called off, in any order. */
const history = FastCheck.array(
  FastCheck.record({
    change: FastCheck.constantFrom(suspended, closed),
    date: FastCheck.option(day).map(Option.fromNullable),
  }),
)

const lived = FastCheck.record({ openedOn: day, steps: history }).map(({ openedOn, steps }) => ({
  steps,
  account: steps.reduce((it, { change, date }) => change(it, date), openedOnDay(openedOn)),
}))

const phasesOf = (account: Account) => days.map((it) => phaseOn(account, it))

it("each date takes effect on its own day", () => {
  const account = closed(
    suspended(openedOnDay(Array.unsafeGet(days, 1)), Array.get(days, 3)),
    Array.get(days, 5),
  )

  expect(phasesOf(account).join(" ")).toBe(
    "Opening Active Active Suspended Suspended Closed Closed",
  )
})

it.prop("the last suspension and the last closing hold, in any order", [lived], ([life]) => {
  const last = (change: typeof closed) =>
    Array.findLast(life.steps, (step) => step.change === change).pipe(
      Option.flatMap(({ date }) => date),
    )

  expect(closingOf(life.account)).toEqual(last(closed))
  expect(Option.map(suspensionOf(life.account), ({ reason }) => reason)).toEqual(
    Option.map(last(suspended), (since) => `Unpaid by ${since}`),
  )
})

it.prop("an account never returns to an earlier phase", [lived], ([{ account }]) => {
  const order = ["Opening", "Active", "Suspended", "Closed"]
  const places = phasesOf(account).map((phase) => order.indexOf(phase))

  expect(places).toEqual(places.toSorted())
})

it.prop("a date ahead changes nothing until it comes", [lived, day], ([{ account }, date]) => {
  const before = (it: Account) => phasesOf(it).slice(0, days.indexOf(date))

  for (const change of [closed, suspended]) {
    const without = change(account, Option.none())
    expect(before(change(without, Option.some(date)))).toEqual(before(without))
  }
  expect(isClosedOn(closed(account, Option.some(date)), date)).toBe(true)
})

it.prop("a closing that is called off leaves no trace", [lived, day], ([life, date]) => {
  const account = closed(life.account, Option.none())

  expect(closed(closed(account, Option.some(date)), Option.none())).toEqual(account)
})

it("an account as an earlier release sent it has no kept suspension and no move", () => {
  const { keptSuspension, movedTo, movedFrom, ...released } =
    Schema.encodeSync(ServiceAccount)(generated)
  const account = Schema.decodeSync(ServiceAccount)(released)

  expect(Schema.encodeSync(ServiceAccount)(account)).toEqual({
    ...released,
    keptSuspension: null,
    movedTo: null,
    movedFrom: null,
  })
})
