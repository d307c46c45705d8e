import type { Password } from "@app/domain/auth/password"
import type { NewStaff, Staff } from "@app/domain/staff/staff"
import type { Email } from "@app/domain/values/email"
import { HttpApiSchema } from "@effect/platform"
import { Effect, Option, Redacted, Schema } from "effect"
import { randomBytes } from "node:crypto"
import { logEvent } from "../auth/log-event.ts"
import { LoginRepo } from "../auth/sign-in/login-repo.ts"
import { PasswordHasher } from "../auth/sign-in/password-hasher.ts"
import { SecondStepRepo } from "../auth/two-step/second-step-repo.ts"
import { SessionRepo } from "../auth/sessions/session-repo.ts"
import { perEmail, ThrottleService } from "../auth/sign-in/throttle-service.ts"
import { orFail } from "../database/lookups.ts"
import { transactions } from "../database/transaction.ts"
import { StaffRepo } from "./staff-repo.ts"

class NoSuchLoginError extends Schema.TaggedError<NoSuchLoginError>()(
  "NoSuchLoginError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 404 }),
) {}

/** What whoever runs the server can do with nobody signed in. No handler may use it. */
export class RecoveryService extends Effect.Service<RecoveryService>()("RecoveryService", {
  accessors: true,
  dependencies: [
    StaffRepo.Default,
    LoginRepo.Default,
    SessionRepo.Default,
    SecondStepRepo.Default,
    PasswordHasher.Default,
    ThrottleService.Default,
  ],
  effect: Effect.gen(function* () {
    const repo = yield* StaffRepo
    const logins = yield* LoginRepo
    const sessions = yield* SessionRepo
    const secondSteps = yield* SecondStepRepo
    const hasher = yield* PasswordHasher
    const throttle = yield* ThrottleService
    const inTransaction = yield* transactions

    const letIn = Effect.fnUntraced(function* ({ id, details }: Staff, password: Password) {
      const hash = yield* hasher.hash(password)
      yield* Effect.all([
        logins.setPassword(id, hash),
        sessions.removeAllOf(id),
        secondSteps.remove(id),
        throttle.forgive(perEmail(details.email)),
      ]).pipe(inTransaction)
    })

    /** Gives a member a random password, and ends their sessions, lockout and second step. */
    const resetPassword = Effect.fn("RecoveryService.resetPassword")(function* (email: Email) {
      const member = yield* repo.findByEmail(email).pipe(
        orFail(() => new NoSuchLoginError({ message: "No staff member has this email." })),
        Effect.filterOrFail(
          ({ active }) => active,
          () => new NoSuchLoginError({ message: "This member is deactivated, so can't sign in." }),
        ),
      )
      const password = Redacted.make(randomBytes(12).toString("hex"))
      yield* letIn(member, password)
      yield* logEvent("staff.recovered", { memberId: member.id })
      return password
    })

    const promote = Effect.fnUntraced(function* (member: Staff, password: Password) {
      yield* repo.update(member.id, { ...member.details, role: "admin" })
      yield* letIn(member, password)
      return yield* repo.setActive(member.id, true)
    })

    /** Adds an admin or, if a member has that email already, makes them one with this password. */
    const appointAdmin = Effect.fn("RecoveryService.appointAdmin")(function* (admin: NewStaff) {
      const { id } = yield* Option.match(yield* repo.findByEmail(admin.details.email), {
        onNone: () => Effect.flatMap(hasher.hash(admin.password), (it) => repo.insert(admin, it)),
        onSome: (member) => promote(member, admin.password),
      })
      yield* throttle.forgive(perEmail(admin.details.email))
      yield* logEvent("staff.adminAppointed", { memberId: id })
    })

    return { resetPassword, appointAdmin }
  }),
}) {}
