import { Either, Option } from "effect"
import type { CalendarDate } from "../../values/calendar-date.ts"
import { closingOf, isClosedOn, suspensionOf, type Standing } from "./account-on-day.ts"
import {
  ClosedBeforeOpeningError,
  ClosingIsAMoveError,
  NoClosingAheadError,
  ServiceAccountAlreadySuspendedError,
  ServiceAccountClosedError,
  ServiceAccountNotSuspendedError,
  SuspendedBeforeOpeningError,
} from "./account-status-errors.ts"
import type { Closed, Suspended } from "./account-status.ts"
import { OpenedBeforeBirthError, ServiceKindChangedError } from "./service-account-errors.ts"
import type { FirstAccount, ServiceAccount, ServiceAccountDetails } from "./service-account.ts"
import { kindOf } from "./service.ts"
import { ensure, type Verdict } from "./verdict.ts"

/** Closed is final, once its day has come. Every change starts with this check. */
export const checkNotClosed = (
  account: ServiceAccount,
  today: CalendarDate,
): Verdict<ServiceAccountClosedError> =>
  ensure(
    !isClosedOn(account, today),
    () => new ServiceAccountClosedError({ accountId: account.id }),
  )

/** For a day that a change sets, on an account that has a closing ahead. */
export const checkNotAfterClosing = (
  account: ServiceAccount,
  day: CalendarDate,
): Verdict<ServiceAccountClosedError> =>
  ensure(
    !Option.exists(closingOf(account), (closedOn) => closedOn < day),
    () =>
      new ServiceAccountClosedError({
        accountId: account.id,
        message: "This account closes before that day.",
      }),
  )

export const checkOpenedAfterBirth = (
  { id, details }: FirstAccount,
  dateOfBirth: CalendarDate,
): Verdict<OpenedBeforeBirthError> =>
  ensure(details.openedOn >= dateOfBirth, () => new OpenedBeforeBirthError({ accountId: id }))

export const checkEdit = (
  account: ServiceAccount,
  edited: ServiceAccountDetails,
): Verdict<ServiceKindChangedError | SuspendedBeforeOpeningError> =>
  Either.all([
    ensure(
      kindOf(edited.service) === kindOf(account.details.service),
      () => new ServiceKindChangedError({ accountId: account.id }),
    ),
    ensure(
      !Option.exists(suspensionOf(account), ({ since }) => since < edited.openedOn),
      () => new SuspendedBeforeOpeningError({ accountId: account.id, field: "openedOn" }),
    ),
  ])

export const checkSuspend = (
  account: FirstAccount & Pick<Standing, "status"> & Partial<Standing>,
  { since }: Suspended,
): Verdict<ServiceAccountAlreadySuspendedError | SuspendedBeforeOpeningError> => {
  const { id: accountId, details, status, keptSuspension = Option.none() } = account
  return Either.all([
    ensure(
      Option.isNone(suspensionOf({ status, keptSuspension })),
      () => new ServiceAccountAlreadySuspendedError({ accountId }),
    ),
    ensure(
      since >= details.openedOn,
      () => new SuspendedBeforeOpeningError({ accountId, field: "since" }),
    ),
  ])
}

export const checkResume = (account: ServiceAccount): Verdict<ServiceAccountNotSuspendedError> =>
  ensure(
    Option.isSome(suspensionOf(account)),
    () => new ServiceAccountNotSuspendedError({ accountId: account.id }),
  )

export const checkClose = (
  { id: accountId, details }: FirstAccount,
  { closedOn }: Pick<Closed, "closedOn">,
): Verdict<ClosedBeforeOpeningError> =>
  ensure(closedOn >= details.openedOn, () => new ClosedBeforeOpeningError({ accountId }))

/** Closing again can only bring a day forward, which no other account can object to. */
export const checkClosable = (
  account: ServiceAccount,
  { closedOn }: Closed,
  today: CalendarDate,
): Verdict<ServiceAccountClosedError> =>
  Either.all([
    checkNotClosed(account, today),
    ensure(
      !Option.exists(closingOf(account), (day) => day <= closedOn),
      () =>
        new ServiceAccountClosedError({
          accountId: account.id,
          message: "This account closes by that day already.",
        }),
    ),
  ])

export const checkClosingChangeable = (
  account: ServiceAccount,
): Verdict<NoClosingAheadError | ClosingIsAMoveError> =>
  Either.all([
    ensure(
      Option.isSome(closingOf(account)),
      () => new NoClosingAheadError({ accountId: account.id }),
    ),
    ensure(
      Option.isNone(account.movedTo),
      () => new ClosingIsAMoveError({ accountId: account.id }),
    ),
  ])

/** @deprecated It takes a closing ahead for one that has come. Use `isClosedOn`. */
export const isOpen = (account: ServiceAccount): boolean => Option.isNone(closingOf(account))

/** @deprecated It takes a closing ahead for one that has come. Use `checkNotClosed`. */
export const checkOpen = (account: ServiceAccount): Verdict<ServiceAccountClosedError> =>
  ensure(
    Option.isNone(closingOf(account)),
    () => new ServiceAccountClosedError({ accountId: account.id }),
  )
