import { Either, Schema } from "effect"
import type { CalendarDate } from "../values/calendar-date.ts"
import {
  ClosedBeforeOpeningError,
  ServiceAccountAlreadySuspendedError,
  ServiceAccountClosedError,
  ServiceAccountNotSuspendedError,
  SuspendedBeforeOpeningError,
} from "./account-status-errors.ts"
import { Active, Closed, Suspended } from "./account-status.ts"
import { OpenedBeforeBirthError, ServiceKindChangedError } from "./service-account-errors.ts"
import type {
  AccountState,
  FirstAccount,
  ServiceAccount,
  ServiceAccountDetails,
} from "./service-account.ts"
import { kindOf } from "./service.ts"

/** Gives an account's next state, or the reason why it can't have it. */
export type Transition<E> = (
  account: ServiceAccount,
) => Either.Either<AccountState, E | ServiceAccountClosedError>

const ensure = <E>(holds: boolean, orFail: () => E) =>
  Either.liftPredicate(undefined, () => holds, orFail)

const isSuspended = Schema.is(Suspended)

export const isOpen = ({ status }: ServiceAccount): boolean => !Schema.is(Closed)(status)

/** Closed is final, so every transition starts with this check. */
const whileOpen =
  <E>(transition: (account: ServiceAccount) => Either.Either<AccountState, E>): Transition<E> =>
  (account) =>
    Either.liftPredicate(
      account,
      isOpen,
      ({ id }) => new ServiceAccountClosedError({ accountId: id }),
    ).pipe(Either.flatMap(transition))

export const checkOpenedAfterBirth = (
  { id, details }: FirstAccount,
  dateOfBirth: CalendarDate,
): Either.Either<void, OpenedBeforeBirthError> =>
  ensure(details.openedOn >= dateOfBirth, () => new OpenedBeforeBirthError({ accountId: id }))

export const edit = (
  details: ServiceAccountDetails,
): Transition<ServiceKindChangedError | SuspendedBeforeOpeningError> =>
  whileOpen(({ id: accountId, details: before, status }) =>
    Either.gen(function* () {
      yield* ensure(
        kindOf(details.service) === kindOf(before.service),
        () => new ServiceKindChangedError({ accountId }),
      )
      yield* ensure(
        !isSuspended(status) || status.since >= details.openedOn,
        () => new SuspendedBeforeOpeningError({ accountId, field: "openedOn" }),
      )
      return { details, status }
    }),
  )

export const suspend = (
  suspended: Suspended,
): Transition<ServiceAccountAlreadySuspendedError | SuspendedBeforeOpeningError> =>
  whileOpen(({ id: accountId, details, status }) =>
    Either.gen(function* () {
      yield* ensure(
        !isSuspended(status),
        () => new ServiceAccountAlreadySuspendedError({ accountId }),
      )
      yield* ensure(
        suspended.since >= details.openedOn,
        () => new SuspendedBeforeOpeningError({ accountId, field: "since" }),
      )
      return { details, status: suspended }
    }),
  )

export const resume: Transition<ServiceAccountNotSuspendedError> = whileOpen(
  ({ id: accountId, details, status }) =>
    ensure(isSuspended(status), () => new ServiceAccountNotSuspendedError({ accountId })).pipe(
      Either.map(() => ({ details, status: new Active() })),
    ),
)

export const close = (closed: Closed): Transition<ClosedBeforeOpeningError> =>
  whileOpen(({ id: accountId, details }) =>
    ensure(
      closed.closedOn >= details.openedOn,
      () => new ClosedBeforeOpeningError({ accountId }),
    ).pipe(Either.map(() => ({ details, status: closed }))),
  )
