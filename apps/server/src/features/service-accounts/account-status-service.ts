import { withClosing, withSuspension } from "@app/domain/features/service-accounts/account-on-day"
import type { Closed, Suspended } from "@app/domain/features/service-accounts/account-status"
import * as Rules from "@app/domain/features/service-accounts/service-account-rules"
import type { ServiceAccountRef } from "@app/domain/features/service-accounts/service-account"
import type { CalendarDate } from "@app/domain/values/calendar-date"
import { Effect, Option } from "effect"
import { authorize } from "../../auth/actor.ts"
import { Calendar } from "../../calendar/calendar.ts"
import { transactions } from "../../database/transaction.ts"
import { ServiceAccountRepo } from "./service-account-repo.ts"
import { ServiceAccountService } from "./service-account-service.ts"

/** Suspends, resumes and closes accounts, from a day that may be ahead. */
export class AccountStatusService extends Effect.Service<AccountStatusService>()(
  "AccountStatusService",
  {
    accessors: true,
    dependencies: [ServiceAccountService.Default, ServiceAccountRepo.Default, Calendar.Default],
    effect: Effect.gen(function* () {
      const service = yield* ServiceAccountService
      const repo = yield* ServiceAccountRepo
      const calendar = yield* Calendar
      const inTransaction = yield* transactions

      const suspend = Effect.fn("AccountStatusService.suspend")(function* (
        ref: ServiceAccountRef,
        suspension: Suspended,
      ) {
        const actor = yield* authorize("persons.edit")
        const { account } = yield* service.lockForChange(actor, ref)
        yield* Rules.checkSuspend(account, suspension)
        yield* Rules.checkNotAfterClosing(account, suspension.since)
        const suspended = withSuspension(account, Option.some(suspension))
        return yield* repo.setStanding(actor, account, suspended, "AccountSuspended")
      }, inTransaction)

      const resume = Effect.fn("AccountStatusService.resume")(function* (ref: ServiceAccountRef) {
        const actor = yield* authorize("persons.edit")
        const { account } = yield* service.lockForChange(actor, ref)
        yield* Rules.checkResume(account)
        const resumed = withSuspension(account, Option.none())
        return yield* repo.setStanding(actor, account, resumed, "AccountResumed")
      }, inTransaction)

      const close = Effect.fn("AccountStatusService.close")(function* (
        ref: ServiceAccountRef,
        closing: Closed,
      ) {
        const actor = yield* authorize("persons.edit")
        const { account } = yield* service.lockForChange(actor, ref)
        yield* Rules.checkClosable(account, closing, yield* calendar.today())
        yield* Rules.checkClose(account, closing)
        const closed = withClosing(account, Option.some(closing.closedOn))
        return yield* repo.setStanding(actor, account, closed, "AccountClosed")
      }, inTransaction)

      /** `None` calls the closing off. */
      const changeClosing = Effect.fn("AccountStatusService.changeClosing")(function* (
        ref: ServiceAccountRef,
        closedOn: Option.Option<CalendarDate>,
      ) {
        const actor = yield* authorize("persons.edit")
        const { account } = yield* service.lockForChange(actor, ref)
        yield* Rules.checkClosingChangeable(account)
        yield* Effect.transposeMapOption(closedOn, (day) =>
          Rules.checkClose(account, { closedOn: day }),
        )
        return yield* repo.update(actor, account, withClosing(account, closedOn), "ClosingChanged")
      }, inTransaction)

      return { suspend, resume, close, changeClosing }
    }),
  },
) {}
