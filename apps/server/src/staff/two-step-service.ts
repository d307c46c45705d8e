import { TwoStepRequiredError } from "@app/domain/auth/auth-errors"
import { CurrentStaff } from "@app/domain/auth/authentication"
import type { Code } from "@app/domain/auth/credentials"
import type { Password } from "@app/domain/auth/password"
import type { StaffId } from "@app/domain/staff/staff"
import {
  StaffNotFoundError,
  TwoStepNotStartedError,
  WrongCodeError,
} from "@app/domain/staff/staff-errors"
import { Effect, identity, Option } from "effect"
import { logEvent } from "../auth/log-event.ts"
import {
  newAppSecret,
  newRecoveryCodes,
  setUpUri,
  stepOf,
  type AppSecret,
} from "../auth/two-step/one-time-codes.ts"
import { authorize } from "../auth/actor.ts"
import { SecondStepRepo } from "../auth/two-step/second-step-repo.ts"
import { SessionRepo } from "../auth/sessions/session-repo.ts"
import { requireTwoStep, SessionService } from "../auth/sessions/session-service.ts"
import { perEmail, ThrottleService } from "../auth/sign-in/throttle-service.ts"
import { orFail } from "../database/lookups.ts"
import { transactions } from "../database/transaction.ts"
import { PasswordService } from "./password-service.ts"
import { StaffRepo } from "./staff-repo.ts"

const notStarted = (staffId: StaffId) => () => new TwoStepNotStartedError({ staffId })

/** Sets second steps up and takes them away. Each change ends the member's other sessions. */
export class TwoStepService extends Effect.Service<TwoStepService>()("TwoStepService", {
  accessors: true,
  dependencies: [
    SecondStepRepo.Default,
    StaffRepo.Default,
    SessionRepo.Default,
    SessionService.Default,
    PasswordService.Default,
    ThrottleService.Default,
  ],
  effect: Effect.gen(function* () {
    const repo = yield* SecondStepRepo
    const staff = yield* StaffRepo
    const sessions = yield* SessionRepo
    const ownSessions = yield* SessionService
    const passwords = yield* PasswordService
    const throttle = yield* ThrottleService
    const inTransaction = yield* transactions
    const required = yield* requireTwoStep

    const status = Effect.fn("TwoStepService.status")(function* () {
      const step = yield* repo.find((yield* CurrentStaff).id)
      const recoveryCodesLeft = Option.getOrUndefined(step)?.recoveryCodesLeft ?? 0
      return { required, enabled: Option.isSome(step), recoveryCodesLeft }
    })

    const start = Effect.fn("TwoStepService.start")(function* (password: Password) {
      const { id, details } = yield* CurrentStaff
      yield* passwords.confirmOwn(password)
      const secret = yield* newAppSecret
      yield* repo.setPending(id, secret)
      return { uri: setUpUri(secret, details.email) }
    })

    const stepIn = Effect.fnUntraced(function* (code: Code, secret: AppSecret) {
      const { details } = yield* CurrentStaff
      const match = yield* stepOf(code, secret)
      return yield* throttle
        .attempt([perEmail(details.email)], Effect.succeed(Option.isSome(match)))
        .pipe(
          Effect.as(match),
          Effect.tapErrorTag("TooManyAttemptsError", () => logEvent("session.lockedOut")),
        )
    })

    const activate = Effect.fnUntraced(function* (id: StaffId, code: Code, secret: AppSecret) {
      const step = yield* stepIn(code, secret).pipe(
        orFail(() => new WrongCodeError({ staffId: id })),
        Effect.tapErrorTag("WrongCodeError", () => logEvent("staff.wrongCode")),
      )
      const recoveryCodes = yield* newRecoveryCodes
      yield* repo
        .activate(id, secret, step, recoveryCodes)
        .pipe(
          Effect.filterOrFail(identity, notStarted(id)),
          Effect.zipRight(ownSessions.endOthers()),
          inTransaction,
        )
      return { recoveryCodes }
    })

    // The reply to the first call may have been lost, and with it the only sight of the codes.
    const repeatActivation = Effect.fnUntraced(function* (id: StaffId, code: Code) {
      const { secret } = yield* repo.find(id).pipe(orFail(notStarted(id)))
      const step = yield* stepIn(code, secret).pipe(orFail(notStarted(id)))
      const recoveryCodes = yield* newRecoveryCodes
      yield* repo
        .replaceRecoveryCodes(id, step, recoveryCodes)
        .pipe(Effect.filterOrFail(identity, notStarted(id)))
      return { recoveryCodes }
    })

    const confirm = Effect.fn("TwoStepService.confirm")(function* (code: Code) {
      const { id } = yield* CurrentStaff
      return yield* Option.match(yield* repo.findPending(id), {
        onSome: ({ secret }) => activate(id, code, secret),
        onNone: () => repeatActivation(id, code),
      }).pipe(Effect.tap(logEvent("staff.twoStepSetUp")))
    })

    const stop = Effect.fn("TwoStepService.stop")(function* (password: Password) {
      const { id } = yield* CurrentStaff
      yield* Effect.when(new TwoStepRequiredError(), () => required)
      yield* passwords.confirmOwn(password)
      yield* inTransaction(Effect.all([repo.remove(id), ownSessions.endOthers()]))
      yield* logEvent("staff.twoStepStopped")
    })

    const listOwners = Effect.fn("TwoStepService.listOwners")(function* () {
      yield* authorize("manageStaff")
      return yield* repo.listOwners()
    })

    /** For a member who has lost their app and their recovery codes. */
    const reset = Effect.fn("TwoStepService.reset")(function* (id: StaffId) {
      yield* authorize("manageStaff")
      const { details } = yield* staff
        .find(id)
        .pipe(orFail(() => new StaffNotFoundError({ staffId: id })))
      yield* inTransaction(Effect.all([repo.remove(id), sessions.removeAllOf(id)]))
      yield* logEvent("staff.twoStepReset", { memberId: id })
      yield* throttle.forgive(perEmail(details.email))
    })

    return { status, start, confirm, stop, listOwners, reset }
  }),
}) {}
