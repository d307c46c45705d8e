import { Match, Option, Schema } from "effect"
import type { CalendarDate } from "../../values/calendar-date.ts"
import { Active, Closed, Suspended } from "./account-status.ts"
import type { ServiceAccount } from "./service-account.ts"

/** What is decided about an account, whether or not its day has come. */
export type Standing = Pick<ServiceAccount, "status" | "keptSuspension">

type Dated = Standing & Pick<ServiceAccount, "details">

export const closingOf = ({ status }: Pick<Standing, "status">): Option.Option<CalendarDate> =>
  Option.liftPredicate(status, Schema.is(Closed)).pipe(Option.map(({ closedOn }) => closedOn))

export const suspensionOf = ({ status, keptSuspension }: Standing): Option.Option<Suspended> =>
  Option.liftPredicate(status, Schema.is(Suspended)).pipe(Option.orElse(() => keptSuspension))

export type Phase = "Opening" | "Active" | "Suspended" | "Closed"

/** What an account is on a day. Each of its dates takes effect as that day starts. */
export const phaseOn = (account: Dated, day: CalendarDate): Phase =>
  Match.value({
    closed: Option.exists(closingOf(account), (closedOn) => closedOn <= day),
    opened: account.details.openedOn <= day,
    suspended: Option.exists(suspensionOf(account), ({ since }) => since <= day),
  }).pipe(
    Match.withReturnType<Phase>(),
    Match.when({ closed: true }, () => "Closed"),
    Match.when({ opened: false }, () => "Opening"),
    Match.when({ suspended: true }, () => "Suspended"),
    Match.orElse(() => "Active"),
  )

export const isClosedOn = (account: Dated, day: CalendarDate): boolean =>
  phaseOn(account, day) === "Closed"

const standingOf = (
  suspension: Option.Option<Suspended>,
  closing: Option.Option<CalendarDate>,
): Standing =>
  Option.match(closing, {
    onNone: () => ({
      status: Option.getOrElse(suspension, () => new Active()),
      keptSuspension: Option.none(),
    }),
    onSome: (closedOn) => ({
      status: new Closed({ closedOn }),
      keptSuspension: suspension,
    }),
  })

/** `None` resumes the account. A closing stays as it is. */
export const withSuspension = (account: Standing, suspension: Option.Option<Suspended>): Standing =>
  standingOf(suspension, closingOf(account))

/** `None` calls the closing off. A suspension stays as it is. */
export const withClosing = (account: Standing, closedOn: Option.Option<CalendarDate>): Standing =>
  standingOf(suspensionOf(account), closedOn)
