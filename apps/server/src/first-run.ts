import { CurrentStaff } from "@app/domain/auth/authentication"
import type { NewStaff } from "@app/domain/staff/staff"
import { Array, ConfigError, Effect, Layer, Option } from "effect"
import { isCommon } from "./auth/sign-in/common-passwords.ts"
import { demoMode, listensOnLoopback } from "./auth/sign-in/demo-logins.ts"
import { LoginService } from "./auth/sign-in/login-service.ts"
import { PasswordHasher } from "./auth/sign-in/password-hasher.ts"
import { exclusiveTransactions } from "./database/transaction.ts"
import { addDemoRecords } from "./app-parts.ts"
import { makeDemoStaff } from "./demo/demo-staff.ts"
import { firstAdmin } from "./staff/first-admin.ts"
import { RecoveryService } from "./staff/recovery-service.ts"
import { StaffRepo } from "./staff/staff-repo.ts"

const addStaff = (request: NewStaff) =>
  Effect.flatMap(PasswordHasher.hash(request.password), (hash) => StaffRepo.insert(request, hash))

const addDemo = Effect.gen(function* () {
  const present = yield* StaffRepo.list()
  const missing = makeDemoStaff().filter(({ details }) =>
    present.every((staff) => staff.details.email.toLowerCase() !== details.email),
  )
  const added = yield* Effect.forEach(missing, addStaff)
  const author = Array.unsafeGet([...present, ...added], 0)
  yield* Effect.provideService(addDemoRecords, CurrentStaff, author)
})

// Checked only when it is used, so that an old setting never stops a server that has its admin.
const appointAdmin = (admin: NewStaff) =>
  isCommon(admin.password).pipe(
    Effect.filterOrFail(
      (common) => !common,
      () => ConfigError.InvalidData(["ADMIN_PASSWORD"], "This password is too common"),
    ),
    Effect.zipRight(RecoveryService.appointAdmin(admin)),
  )

const warnOfNoAdmin = Effect.logWarning("No admin can sign in: set ADMIN_EMAIL and ADMIN_PASSWORD")

/** Appoints the settings' admin when no other can sign in, and fills an empty database in demo mode. */
const setUp = Effect.gen(function* () {
  const isDemo = yield* demoMode
  const onLoopback = yield* listensOnLoopback
  const admin = yield* firstAdmin
  const inTurn = yield* exclusiveTransactions("staff")

  yield* Effect.gen(function* () {
    const isEmpty = Array.isEmptyArray(yield* StaffRepo.list())
    const getsDemo = isDemo && isEmpty
    yield* Option.match(admin, {
      onSome: appointAdmin,
      onNone: () => Effect.asVoid(Effect.unless(warnOfNoAdmin, () => getsDemo)),
    }).pipe(Effect.unlessEffect(LoginService.someAdminCanSignIn()))
    yield* Effect.when(addDemo, () => getsDemo)
    yield* LoginService.endDemoSessions()
  }).pipe(inTurn)
  yield* Effect.logWarning("Demo mode is on beyond loopback, and its passwords are public").pipe(
    Effect.when(() => isDemo && !onLoopback),
  )
})

export const FirstRunLive = Layer.effectDiscard(setUp).pipe(
  Layer.provide([
    StaffRepo.Default,
    PasswordHasher.Default,
    LoginService.Default,
    RecoveryService.Default,
  ]),
)
