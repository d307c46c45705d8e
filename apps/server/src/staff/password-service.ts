import { CurrentStaff } from "@app/domain/auth/authentication"
import type { Password } from "@app/domain/auth/password"
import { StaffNotFoundError, WrongPasswordError } from "@app/domain/staff/staff-errors"
import type { StaffId } from "@app/domain/staff/staff"
import { Effect, identity } from "effect"
import { LoginRepo } from "../auth/login-repo.ts"
import { PasswordHasher } from "../auth/password-hasher.ts"
import { Permit } from "../auth/permit.ts"
import { SessionRepo } from "../auth/session-repo.ts"
import type { SessionToken } from "../auth/session-token.ts"
import { perEmail, ThrottleService } from "../auth/throttle-service.ts"
import { orFail } from "../database/lookups.ts"
import { transactions } from "../database/transaction.ts"
import { StaffRepo } from "./staff-repo.ts"

export class PasswordService extends Effect.Service<PasswordService>()("PasswordService", {
  accessors: true,
  dependencies: [
    StaffRepo.Default,
    LoginRepo.Default,
    SessionRepo.Default,
    PasswordHasher.Default,
    ThrottleService.Default,
  ],
  effect: Effect.gen(function* () {
    const repo = yield* StaffRepo
    const logins = yield* LoginRepo
    const sessions = yield* SessionRepo
    const hasher = yield* PasswordHasher
    const throttle = yield* ThrottleService
    const inTransaction = yield* transactions

    /** Ends all of that member's sessions, and lets them try again if they were locked out. */
    const reset = Effect.fn("PasswordService.reset")(function* (id: StaffId, password: Password) {
      yield* Permit.manageStaff
      const staff = yield* repo.find(id).pipe(orFail(() => new StaffNotFoundError({ staffId: id })))
      const hash = yield* hasher.hash(password)
      yield* inTransaction(Effect.all([logins.setPassword(id, hash), sessions.removeAllOf(id)]))
      yield* throttle.forgive(perEmail(staff.details.email))
    })

    /** Ends the member's other sessions. */
    const changeOwn = Effect.fn("PasswordService.changeOwn")(function* (
      passwords: { readonly currentPassword: Password; readonly newPassword: Password },
      session: SessionToken,
    ) {
      const { id, details } = yield* CurrentStaff
      const wrong = () => new WrongPasswordError({ staffId: id })
      const { passwordHash } = yield* logins.findActive(details.email).pipe(orFail(wrong))
      yield* throttle
        .attempt([perEmail(details.email)], hasher.verify(passwords.currentPassword, passwordHash))
        .pipe(Effect.filterOrFail(identity, wrong))
      const hash = yield* hasher.hash(passwords.newPassword)
      yield* inTransaction(
        Effect.all([logins.setPassword(id, hash), sessions.removeOthersOf(id, session)]),
      )
    })

    return { reset, changeOwn }
  }),
}) {}
