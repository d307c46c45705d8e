import {
  InvalidCredentialsError,
  SessionExpiredError,
  TooManyAttemptsError,
} from "@app/domain/auth/auth-errors"
import { expect, layer } from "@effect/vitest"
import { DateTime, Effect, Layer, Option, Redacted, TestClock } from "effect"
import { DatabaseTest } from "../database/testing/database-test.ts"
import { StaffRepo } from "../staff/staff-repo.ts"
import { addStaff } from "../testing/clients.ts"
import { LoginRepo } from "./login-repo.ts"
import { PasswordHasher } from "./password-hasher.ts"
import { SessionRepo } from "./session-repo.ts"
import { SessionService } from "./session-service.ts"
import { newSessionToken } from "./session-token.ts"

const SessionsTest = Layer.mergeAll(
  SessionService.Default,
  SessionRepo.Default,
  StaffRepo.Default,
  LoginRepo.Default,
  PasswordHasher.Default,
).pipe(Layer.provide(DatabaseTest))

const address = "192.0.2.1"

layer(SessionsTest)("SessionService", (it) => {
  it.effect("a session expires after 12 hours", () =>
    Effect.gen(function* () {
      const { staff, credentials } = yield* addStaff("viewer")
      const { token } = yield* SessionService.signIn(credentials, address)

      yield* TestClock.adjust("719 minutes")
      expect(yield* SessionService.authenticate(token)).toEqual(staff)
      yield* TestClock.adjust("1 minute")
      expect(yield* Effect.flip(SessionService.authenticate(token))).toBeInstanceOf(
        SessionExpiredError,
      )
    }),
  )

  it.effect("failures are forgotten 15 minutes after the first", () =>
    Effect.gen(function* () {
      const { staff, credentials } = yield* addStaff("viewer")
      const guess = SessionService.signIn({ ...credentials, password: Redacted.make("?") }, address)
      yield* Effect.replicateEffect(Effect.flip(guess), 10)

      yield* TestClock.adjust("14 minutes")
      expect(yield* Effect.flip(guess)).toEqual(new TooManyAttemptsError({ retryAfterSeconds: 60 }))
      yield* TestClock.adjust("1 minute")
      expect(yield* Effect.flip(guess)).toBeInstanceOf(InvalidCredentialsError)
      expect(yield* SessionService.signIn(credentials, address)).toMatchObject({ staff })
    }),
  )

  it.effect("a password that was reset while it was being checked opens no session", () =>
    Effect.gen(function* () {
      const { staff, credentials } = yield* addStaff("viewer")
      const login = yield* Effect.flatten(LoginRepo.findActive(credentials.email))
      yield* LoginRepo.setPassword(staff.id, yield* PasswordHasher.hash(Redacted.make("reset")))
      const token = yield* newSessionToken

      expect(yield* SessionRepo.insert(token, login, yield* DateTime.now)).toBe(false)
      expect(yield* SessionRepo.find(token)).toEqual(Option.none())
    }),
  )
})
