import { Either, Option } from "effect"
import type { CalendarDate } from "../../values/calendar-date.ts"
import { closingOf, suspensionOf } from "./account-on-day.ts"
import {
  ClosedBeforeOpeningError,
  ServiceAccountClosedError,
  SuspendedBeforeOpeningError,
} from "./account-status-errors.ts"
import type { ServiceAccount } from "./service-account.ts"
import { ensure, type Verdict } from "./verdict.ts"

/** A move may replace a closing ahead, but not another move. */
export const checkMovable = (account: ServiceAccount): Verdict<ServiceAccountClosedError> =>
  ensure(
    Option.isNone(account.movedTo),
    () =>
      new ServiceAccountClosedError({
        accountId: account.id,
        message: "This account has a move ahead already. Call that off first.",
      }),
  )

/** The account that a move opens may have been given a suspension or a closing of its own. */
export const checkArrival = (
  arriving: ServiceAccount,
  movedOn: CalendarDate,
): Verdict<SuspendedBeforeOpeningError | ClosedBeforeOpeningError> =>
  Either.all([
    ensure(
      !Option.exists(suspensionOf(arriving), ({ since }) => since < movedOn),
      () =>
        new SuspendedBeforeOpeningError({
          accountId: arriving.id,
          field: "openedOn",
          message: "The new holder's account is suspended before that day.",
        }),
    ),
    ensure(
      !Option.exists(closingOf(arriving), (closedOn) => closedOn < movedOn),
      () =>
        new ClosedBeforeOpeningError({
          accountId: arriving.id,
          message: "The new holder's account closes before that day.",
        }),
    ),
  ])
