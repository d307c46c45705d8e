import {
  InvalidCredentialsError,
  SessionExpiredError,
  TooManyAttemptsError,
} from "@app/domain/auth/auth-errors"
import type { Credentials } from "@app/domain/auth/credentials"
import { sessionCookieName } from "@app/domain/product"
import { Headers } from "@effect/platform"
import { expect, layer } from "@effect/vitest"
import { DateTime, Effect, Layer, Option, Redacted, TestClock } from "effect"
import { DatabaseTest } from "../../database/testing/database-test.ts"
import { StaffRepo } from "../../staff/staff-repo.ts"
import { addStaff } from "../../testing/clients.ts"
import { IdentityService } from "../identity-service.ts"
import { LoginRepo } from "../sign-in/login-repo.ts"
import { PasswordHasher } from "../sign-in/password-hasher.ts"
import { SessionRepo } from "./session-repo.ts"
import { newSessionToken } from "./session-token.ts"
import { SignInService, type Caller } from "../sign-in/sign-in-service.ts"

const SessionsTest = Layer.mergeAll(
  IdentityService.Default,
  SignInService.Default,
  SessionRepo.Default,
  StaffRepo.Default,
  LoginRepo.Default,
  PasswordHasher.Default,
).pipe(Layer.provide(DatabaseTest))

const caller: Caller = {
  address: "192.0.2.1",
  device: Option.none(),
  mayUseDemo: false,
  oldToken: Redacted.make(""),
}

const signIn = (credentials: Credentials) =>
  SignInService.signIn({ ...credentials, code: Option.none() }, caller)

layer(SessionsTest)("sessions", (it) => {
  it.effect("a session expires after 12 hours", () =>
    Effect.gen(function* () {
      const { staff, credentials } = yield* addStaff("viewer")
      const { token } = yield* signIn(credentials)
      const cookie = `${sessionCookieName}=${Redacted.value(token)}`
      const identify = IdentityService.identify(Headers.fromInput({ cookie }))

      yield* TestClock.adjust("719 minutes")
      expect(yield* identify).toMatchObject({ member: staff })
      yield* TestClock.adjust("1 minute")
      expect(yield* Effect.flip(identify)).toBeInstanceOf(SessionExpiredError)
    }),
  )

  it.effect("failures are forgotten 15 minutes after the first", () =>
    Effect.gen(function* () {
      const { staff, credentials } = yield* addStaff("viewer")
      const guess = signIn({ ...credentials, password: Redacted.make("?") })
      yield* Effect.replicateEffect(Effect.flip(guess), 10)

      yield* TestClock.adjust("14 minutes")
      expect(yield* Effect.flip(guess)).toEqual(new TooManyAttemptsError({ retryAfterSeconds: 60 }))
      yield* TestClock.adjust("1 minute")
      expect(yield* Effect.flip(guess)).toBeInstanceOf(InvalidCredentialsError)
      expect(yield* signIn(credentials)).toMatchObject({ staff })
    }),
  )

  it.effect("a password that was reset while it was being checked opens no session", () =>
    Effect.gen(function* () {
      const { staff, credentials } = yield* addStaff("viewer")
      const login = yield* Effect.flatten(LoginRepo.findActive(credentials.email))
      yield* LoginRepo.setPassword(staff.id, yield* PasswordHasher.hash(Redacted.make("reset")))
      const token = yield* newSessionToken
      const now = yield* DateTime.now
      const session = { token, device: Option.none(), signedInAt: now, expiresAt: now }

      expect(yield* SessionRepo.insert(login, session)).toEqual(Option.none())
      expect(yield* SessionRepo.find(token)).toEqual(Option.none())
    }),
  )
})
