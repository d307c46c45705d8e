import {
  InvalidCredentialsError,
  NotSignedInError,
  SessionExpiredError,
} from "@app/domain/auth/auth-errors"
import type { Credentials } from "@app/domain/auth/credentials"
import { Config, DateTime, Duration, Effect, identity, Option } from "effect"
import { orFail } from "../database/lookups.ts"
import { LoginRepo } from "./login-repo.ts"
import { PasswordHasher } from "./password-hasher.ts"
import { SessionRepo } from "./session-repo.ts"
import { newSessionToken, type SessionToken } from "./session-token.ts"
import { perAddress, perEmail, ThrottleService } from "./throttle-service.ts"

const sessionLifetime = Config.duration("SESSION_LIFETIME").pipe(
  Config.validate({
    message: "Expected a time from 1 second to 365 days",
    validation: Duration.between({ minimum: "1 second", maximum: "365 days" }),
  }),
  Config.withDefault(Duration.hours(12)),
)

export class SessionService extends Effect.Service<SessionService>()("SessionService", {
  accessors: true,
  dependencies: [
    SessionRepo.Default,
    LoginRepo.Default,
    PasswordHasher.Default,
    ThrottleService.Default,
  ],
  effect: Effect.gen(function* () {
    const sessions = yield* SessionRepo
    const logins = yield* LoginRepo
    const hasher = yield* PasswordHasher
    const throttle = yield* ThrottleService
    const lifetime = yield* sessionLifetime

    // An unknown email is checked against this, so that it takes as long as a known one.
    const decoyHash = yield* Effect.flatMap(newSessionToken, hasher.hash)

    const checkCredentials = Effect.fnUntraced(function* (given: Credentials, address: string) {
      const login = yield* logins.findActive(given.email)
      const hash = Option.getOrUndefined(login)?.passwordHash ?? decoyHash
      const passed = yield* throttle.attempt(
        [perEmail(given.email), perAddress(address)],
        hasher.verify(given.password, hash),
      )
      return Option.filter(login, () => passed)
    })

    const signIn = Effect.fn("SessionService.signIn")(function* (
      credentials: Credentials,
      address: string,
    ) {
      const invalid = () => new InvalidCredentialsError()
      const login = yield* checkCredentials(credentials, address).pipe(orFail(invalid))
      const token = yield* newSessionToken
      const now = yield* DateTime.now
      yield* sessions
        .insert(token, login, DateTime.addDuration(now, lifetime))
        .pipe(Effect.filterOrFail(identity, invalid))
      yield* throttle.forgive(perEmail(credentials.email))
      // An expired session is kept for a while, so that its owner can be told what happened.
      yield* sessions.removeExpiredBefore(DateTime.subtractDuration(now, "7 days"))
      return { token, staff: login.staff }
    })

    const signOut = Effect.fn("SessionService.signOut")((token: SessionToken) =>
      Effect.asVoid(sessions.remove(token)),
    )

    /** Asks the database each time, so that a revoked session or a new role applies at once. */
    const authenticate = Effect.fn("SessionService.authenticate")(function* (token: SessionToken) {
      const session = yield* sessions.find(token).pipe(orFail(() => new NotSignedInError()))
      yield* DateTime.isFuture(session.expiresAt).pipe(
        Effect.filterOrFail(identity, () => new SessionExpiredError()),
      )
      return session.staff
    })

    return { signIn, signOut, authenticate }
  }),
}) {}
