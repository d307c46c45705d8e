import { CurrentStaff } from "@app/domain/auth/authentication"
import type { Password } from "@app/domain/auth/password"
import { StaffNotFoundError, WrongPasswordError } from "@app/domain/staff/staff-errors"
import type { StaffId } from "@app/domain/staff/staff"
import { Effect, identity } from "effect"
import { ensureUncommon } from "../auth/sign-in/common-passwords.ts"
import { logEvent } from "../auth/log-event.ts"
import { LoginRepo } from "../auth/sign-in/login-repo.ts"
import { PasswordHasher } from "../auth/sign-in/password-hasher.ts"
import { authorize } from "../auth/actor.ts"
import { SessionRepo } from "../auth/sessions/session-repo.ts"
import { SessionService } from "../auth/sessions/session-service.ts"
import { perEmail, ThrottleService } from "../auth/sign-in/throttle-service.ts"
import { orFail } from "../database/lookups.ts"
import { transactions } from "../database/transaction.ts"
import { StaffRepo } from "./staff-repo.ts"

export class PasswordService extends Effect.Service<PasswordService>()("PasswordService", {
  accessors: true,
  dependencies: [
    StaffRepo.Default,
    LoginRepo.Default,
    SessionRepo.Default,
    SessionService.Default,
    PasswordHasher.Default,
    ThrottleService.Default,
  ],
  effect: Effect.gen(function* () {
    const repo = yield* StaffRepo
    const logins = yield* LoginRepo
    const sessions = yield* SessionRepo
    const ownSessions = yield* SessionService
    const hasher = yield* PasswordHasher
    const throttle = yield* ThrottleService
    const inTransaction = yield* transactions

    /** Ends all of that member's sessions, and lets them try again if they were locked out. */
    const reset = Effect.fn("PasswordService.reset")(function* (id: StaffId, password: Password) {
      yield* authorize("manageStaff")
      yield* ensureUncommon(password, "password")
      const staff = yield* repo.find(id).pipe(orFail(() => new StaffNotFoundError({ staffId: id })))
      const hash = yield* hasher.hash(password)
      yield* inTransaction(Effect.all([logins.setPassword(id, hash), sessions.removeAllOf(id)]))
      yield* logEvent("staff.passwordReset", { memberId: id })
      yield* throttle.forgive(perEmail(staff.details.email))
    })

    /** Shows that it is the member who asks, and not someone at their unlocked screen. */
    const confirmOwn = Effect.fn("PasswordService.confirmOwn")(function* (
      ...anyOf: Array<Password>
    ) {
      const { id, details } = yield* CurrentStaff
      const wrong = () => new WrongPasswordError({ staffId: id })
      const { passwordHash } = yield* logins.findActiveById(id).pipe(orFail(wrong))
      const isRight = Effect.exists(anyOf, (password) => hasher.verify(password, passwordHash))
      yield* throttle.attempt([perEmail(details.email)], isRight).pipe(
        Effect.filterOrFail(identity, wrong),
        Effect.tapErrorTag("WrongPasswordError", () => logEvent("staff.wrongPassword")),
        Effect.tapErrorTag("TooManyAttemptsError", () => logEvent("session.lockedOut")),
      )
    })

    /** Ends the member's other sessions. */
    const changeOwn = Effect.fn("PasswordService.changeOwn")(function* (passwords: {
      readonly currentPassword: Password
      readonly newPassword: Password
    }) {
      const { id } = yield* CurrentStaff
      yield* ensureUncommon(passwords.newPassword, "newPassword")
      // In a repeat after a lost reply, the new password is the current one already.
      yield* confirmOwn(passwords.currentPassword, passwords.newPassword)
      const hash = yield* hasher.hash(passwords.newPassword)
      yield* inTransaction(Effect.all([logins.setPassword(id, hash), ownSessions.endOthers()]))
      yield* logEvent("staff.passwordChanged")
    })

    return { reset, confirmOwn, changeOwn }
  }),
}) {}
