import { CurrentStaff } from "@app/domain/auth/authentication"
import { DatabaseTimeoutError } from "@app/domain/calls/fault-errors"
import type { NewStaff } from "@app/domain/staff/staff"
import { Array, Effect, Layer, Option, Schema } from "effect"
import { PasswordHasher } from "./auth/password-hasher.ts"
import { exclusiveTransactions } from "./database/transaction.ts"
import { demoMode } from "./demo/demo-mode.ts"
import { addDemoRecords, DemoServicesLive } from "./demo/demo-records.ts"
import { makeDemoStaff } from "./demo/demo-staff.ts"
import { listenAddress } from "./http/server.ts"
import { firstAdmin } from "./staff/first-admin.ts"
import { StaffRepo } from "./staff/staff-repo.ts"

const addStaff = (request: NewStaff) =>
  Effect.flatMap(PasswordHasher.hash(request.password), (hash) => StaffRepo.insert(request, hash))

const isLoopback = (host: string) => /^(localhost|127\.[\d.]+|::1)$/.test(host)

/** Gives a database with no staff its first admin and, in demo mode, the demo. */
const setUp = Effect.gen(function* () {
  const isDemo = yield* demoMode
  const admin = Option.toArray(yield* firstAdmin)
  const { host } = yield* listenAddress
  const inTurn = yield* exclusiveTransactions("staff")

  const newcomers = Array.dedupeWith(
    [...admin, ...makeDemoStaff().filter(() => isDemo)],
    (one, other) => one.details.email.toLowerCase() === other.details.email.toLowerCase(),
  )
  const populate = Effect.flatMap(
    Effect.forEach(newcomers, addStaff),
    Array.match({
      onEmpty: () => Effect.logWarning("Nobody can sign in: set ADMIN_EMAIL and ADMIN_PASSWORD"),
      onNonEmpty: ([author]) =>
        addDemoRecords.pipe(
          Effect.provideService(CurrentStaff, author),
          Effect.when(() => isDemo),
        ),
    }),
  )

  yield* populate.pipe(
    Effect.whenEffect(Effect.map(StaffRepo.list(), Array.isEmptyArray)),
    inTurn,
    // Another server may hold the turn for longer than a statement can wait.
    Effect.retry({ times: 10, while: Schema.is(DatabaseTimeoutError) }),
  )
  yield* Effect.logWarning("Demo mode is on beyond loopback, and its passwords are public").pipe(
    Effect.annotateLogs({ host }),
    Effect.when(() => isDemo && !isLoopback(host)),
  )
})

export const FirstRunLive = Layer.effectDiscard(setUp).pipe(
  Layer.provide([StaffRepo.Default, PasswordHasher.Default, DemoServicesLive]),
)
