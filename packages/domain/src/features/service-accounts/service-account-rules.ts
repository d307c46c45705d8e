import { Boolean, Either, Schema } from "effect"
import type { CalendarDate } from "../../values/calendar-date.ts"
import {
  ClosedBeforeOpeningError,
  ServiceAccountAlreadySuspendedError,
  ServiceAccountClosedError,
  ServiceAccountNotSuspendedError,
  SuspendedBeforeOpeningError,
} from "./account-status-errors.ts"
import { Closed, Suspended } from "./account-status.ts"
import { OpenedBeforeBirthError, ServiceKindChangedError } from "./service-account-errors.ts"
import type { FirstAccount, ServiceAccount, ServiceAccountDetails } from "./service-account.ts"
import { kindOf } from "./service.ts"

/** A rule's verdict: nothing, or the first reason to refuse. */
type Verdict<E> = Either.Either<unknown, E>

const ensure = <E>(holds: boolean, orFail: () => E): Verdict<E> =>
  Boolean.match(holds, { onTrue: () => Either.void, onFalse: () => Either.left(orFail()) })

const isSuspended = Schema.is(Suspended)
const isClosed = Schema.is(Closed)

export const isOpen = ({ status }: ServiceAccount): boolean => !isClosed(status)

/** Closed is final. Every change but closing starts with this check. */
export const checkOpen = (account: ServiceAccount): Verdict<ServiceAccountClosedError> =>
  ensure(isOpen(account), () => new ServiceAccountClosedError({ accountId: account.id }))

export const checkOpenedAfterBirth = (
  { id, details }: FirstAccount,
  dateOfBirth: CalendarDate,
): Verdict<OpenedBeforeBirthError> =>
  ensure(details.openedOn >= dateOfBirth, () => new OpenedBeforeBirthError({ accountId: id }))

export const checkEdit = (
  { id: accountId, details, status }: ServiceAccount,
  edited: ServiceAccountDetails,
): Verdict<ServiceKindChangedError | SuspendedBeforeOpeningError> =>
  Either.all([
    ensure(
      kindOf(edited.service) === kindOf(details.service),
      () => new ServiceKindChangedError({ accountId }),
    ),
    ensure(
      !isSuspended(status) || status.since >= edited.openedOn,
      () => new SuspendedBeforeOpeningError({ accountId, field: "openedOn" }),
    ),
  ])

export const checkSuspend = (
  { id: accountId, details, status }: Pick<ServiceAccount, "id" | "details" | "status">,
  { since }: Suspended,
): Verdict<ServiceAccountAlreadySuspendedError | SuspendedBeforeOpeningError> =>
  Either.all([
    ensure(!isSuspended(status), () => new ServiceAccountAlreadySuspendedError({ accountId })),
    ensure(
      since >= details.openedOn,
      () => new SuspendedBeforeOpeningError({ accountId, field: "since" }),
    ),
  ])

export const checkResume = ({
  id: accountId,
  status,
}: ServiceAccount): Verdict<ServiceAccountNotSuspendedError> =>
  ensure(isSuspended(status), () => new ServiceAccountNotSuspendedError({ accountId }))

export const checkClose = (
  { id: accountId, details }: FirstAccount,
  { closedOn }: Closed,
): Verdict<ClosedBeforeOpeningError> =>
  ensure(closedOn >= details.openedOn, () => new ClosedBeforeOpeningError({ accountId }))

/** A day of closing that is still ahead can be brought forward, which frees the meter sooner. */
export const checkClosable = (
  { id: accountId, status }: ServiceAccount,
  { closedOn }: Closed,
  today: CalendarDate,
): Verdict<ServiceAccountClosedError> =>
  ensure(
    !isClosed(status) || (status.closedOn > today && status.closedOn > closedOn),
    () => new ServiceAccountClosedError({ accountId }),
  )
