import { CurrentStaff } from "@app/domain/auth/authentication"
import { DatabaseTimeoutError } from "@app/domain/calls/fault-errors"
import type { NewStaff } from "@app/domain/staff/staff"
import { Array, Effect, Layer, Schema } from "effect"
import { demoMode } from "./auth/demo-logins.ts"
import { PasswordHasher } from "./auth/password-hasher.ts"
import { exclusiveTransactions } from "./database/transaction.ts"
import { addDemoRecords } from "./app-parts.ts"
import { makeDemoStaff } from "./demo/demo-staff.ts"
import { listenAddress } from "./http/server.ts"
import { firstAdmin } from "./staff/first-admin.ts"
import { StaffRepo } from "./staff/staff-repo.ts"

const addStaff = (request: NewStaff) =>
  Effect.flatMap(PasswordHasher.hash(request.password), (hash) => StaffRepo.insert(request, hash))

const isLoopback = (host: string) => /^(localhost|127\.[\d.]+|::1)$/.test(host)

const addDemo = Effect.gen(function* () {
  const present = yield* StaffRepo.list()
  const missing = makeDemoStaff().filter(({ details }) =>
    present.every((staff) => staff.details.email.toLowerCase() !== details.email),
  )
  const added = yield* Effect.forEach(missing, addStaff)
  const author = Array.unsafeGet([...present, ...added], 0)
  yield* Effect.provideService(addDemoRecords, CurrentStaff, author)
})

/** Gives a database with no staff its first admin and, in demo mode, the demo. */
const setUp = Effect.gen(function* () {
  const isDemo = yield* demoMode
  const admin = yield* firstAdmin
  const { host } = yield* listenAddress
  const inTurn = yield* exclusiveTransactions("staff")
  const hasNoStaff = Effect.map(StaffRepo.list(), Array.isEmptyArray)

  yield* Effect.transposeMapOption(admin, addStaff).pipe(
    Effect.zipRight(Effect.when(addDemo, () => isDemo)),
    Effect.whenEffect(hasNoStaff),
    inTurn,
    // Another server may hold the turn for longer than a statement can wait.
    Effect.retry({ times: 10, while: Schema.is(DatabaseTimeoutError) }),
  )
  yield* Effect.logWarning("Nobody can sign in: set ADMIN_EMAIL and ADMIN_PASSWORD").pipe(
    Effect.whenEffect(hasNoStaff),
  )
  yield* Effect.logWarning("Demo mode is on beyond loopback, and its passwords are public").pipe(
    Effect.annotateLogs({ host }),
    Effect.when(() => isDemo && !isLoopback(host)),
  )
})

export const FirstRunLive = Layer.effectDiscard(setUp).pipe(
  Layer.provide([StaffRepo.Default, PasswordHasher.Default]),
)
