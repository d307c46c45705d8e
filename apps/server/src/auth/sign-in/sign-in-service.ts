import {
  CodeRequiredError,
  InvalidCredentialsError,
  TooManyAttemptsError,
} from "@app/domain/auth/auth-errors"
import { Code, Credentials } from "@app/domain/auth/credentials"
import {
  Config,
  DateTime,
  Duration,
  Effect,
  Equal,
  identity,
  Match,
  Option,
  Redacted,
  Schema,
} from "effect"
import { orFail } from "../../database/lookups.ts"
import { CodeService } from "../two-step/code-service.ts"
import { demoPassword } from "./demo-logins.ts"
import { logEvent } from "../log-event.ts"
import { LoginRepo, type Login } from "./login-repo.ts"
import { PasswordHasher } from "./password-hasher.ts"
import { SessionRepo } from "../sessions/session-repo.ts"
import { newSessionToken, type SessionToken } from "../sessions/session-token.ts"
import { perAddress, perEmail, ThrottleService } from "./throttle-service.ts"

const sessionLifetime = Config.duration("SESSION_LIFETIME").pipe(
  Config.validate({
    message: "Expected a time from 1 second to 365 days",
    validation: Duration.between({ minimum: "1 second", maximum: "365 days" }),
  }),
  Config.withDefault(Duration.hours(12)),
)

export const Attempt = Schema.Struct({
  ...Credentials.fields,
  code: Schema.optionalWith(Code, { as: "Option", nullable: true }),
})
type Attempt = typeof Attempt.Type

export interface Caller {
  readonly address: string
  readonly device: Option.Option<string>
  readonly mayUseDemo: boolean
  /** The token that came with the request. A sign-in ends its session. */
  readonly oldToken: SessionToken
}

const invalid = () => new InvalidCredentialsError()

const codeIn = ({ code }: Attempt) =>
  Option.filter(code, (text) => Redacted.value(text).trim() !== "")

const eventOf = Match.type<unknown>().pipe(
  Match.when(Schema.is(InvalidCredentialsError), () => "session.signInFailed" as const),
  Match.when(Schema.is(CodeRequiredError), () => "session.codeAsked" as const),
  Match.when(Schema.is(TooManyAttemptsError), () => "session.lockedOut" as const),
  Match.option,
)

const whose = Option.match({
  onNone: () => ({}),
  onSome: ({ staff }: Login) => ({ staffId: staff.id }),
})

const logRefusal =
  (step: "password" | "code", login: Option.Option<Login>) =>
  <A, E>(check: Effect.Effect<A, E>) =>
    Effect.tapError(check, (error) =>
      Effect.transposeMapOption(eventOf(error), (event) =>
        logEvent(event, { step, ...whose(login) }),
      ),
    )

export class SignInService extends Effect.Service<SignInService>()("SignInService", {
  accessors: true,
  dependencies: [
    LoginRepo.Default,
    SessionRepo.Default,
    PasswordHasher.Default,
    CodeService.Default,
    ThrottleService.Default,
  ],
  effect: Effect.gen(function* () {
    const logins = yield* LoginRepo
    const sessions = yield* SessionRepo
    const hasher = yield* PasswordHasher
    const codes = yield* CodeService
    const throttle = yield* ThrottleService
    const lifetime = yield* sessionLifetime

    // An unknown email is checked against this, so that it takes as long as a known one.
    const decoyHash = yield* Effect.flatMap(newSessionToken, hasher.hash)

    const checkPassword = (login: Option.Option<Login>, given: Attempt, caller: Caller) =>
      hasher
        .verify(given.password, Option.getOrUndefined(login)?.passwordHash ?? decoyHash)
        .pipe(
          Effect.map(
            (matches) =>
              matches && (caller.mayUseDemo || !Equal.equals(given.password, demoPassword)),
          ),
        )

    const openSession = Effect.fnUntraced(function* (login: Login, { device, oldToken }: Caller) {
      const token = yield* newSessionToken
      const signedInAt = yield* DateTime.now
      const expiresAt = DateTime.addDuration(signedInAt, lifetime)
      const ids = yield* sessions
        .insert(login, { token, device, signedInAt, expiresAt })
        .pipe(orFail(invalid))
      yield* sessions.remove(oldToken)
      return { token, ids }
    })

    const signIn = Effect.fn("SignInService.signIn")(function* (given: Attempt, caller: Caller) {
      const allowances = [perEmail(given.email), perAddress(caller.address)]
      const found = yield* logins.findActive(given.email)

      const login = yield* throttle
        .attempt(allowances, checkPassword(found, given, caller))
        .pipe(
          Effect.filterOrFail(identity, invalid),
          Effect.as(found),
          orFail(invalid),
          logRefusal("password", found),
        )
      const secondStep = yield* codes
        .check(login.staff.id, codeIn(given), allowances)
        .pipe(logRefusal("code", found))

      const { token, ids } = yield* openSession(login, caller)
      yield* throttle.forgive(perEmail(given.email))
      yield* logEvent("session.signedIn", { ...ids, secondStep })
      return { token, staff: login.staff }
    })

    return { signIn }
  }),
}) {}
