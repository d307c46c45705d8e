import { TooManyAttemptsError } from "@app/domain/auth/auth-errors"
import {
  InvalidPasswordLinkError,
  type ResetConfirmation,
} from "@app/domain/password-links/password-reset-api"
import type { Email } from "@app/domain/values/email"
import { DateTime, Effect, Option, type Redacted } from "effect"
import { logEvent } from "../auth/log-event.ts"
import { SessionRepo } from "../auth/sessions/session-repo.ts"
import { ensureUncommon } from "../auth/sign-in/common-passwords.ts"
import { LoginRepo, type Login } from "../auth/sign-in/login-repo.ts"
import { PasswordHasher } from "../auth/sign-in/password-hasher.ts"
import { perEmail, ThrottleService } from "../auth/sign-in/throttle-service.ts"
import { SecondStepRepo } from "../auth/two-step/second-step-repo.ts"
import { orFail } from "../database/lookups.ts"
import { exclusiveTransactions } from "../database/transaction.ts"
import { Mailer } from "../mail/mailer.ts"
import { forgottenPassword } from "./link-mails.ts"
import { PasswordLinkRepo } from "./password-link-repo.ts"
import { PasswordLinkService } from "./password-link-service.ts"

// Counted apart from failed sign-ins, so that asking for links locks nobody out.
const allowancesOf = (email: Email, address: string) => [
  { subject: `links to ${email}`, limit: 5 },
  { subject: `links from ${address}`, limit: 30 },
]

const tooMany = ({ retryAfterSeconds }: TooManyAttemptsError) =>
  new TooManyAttemptsError({
    retryAfterSeconds,
    message: "Too many links have been asked for. Wait a few minutes, then try again.",
  })

export class PasswordResetService extends Effect.Service<PasswordResetService>()(
  "PasswordResetService",
  {
    accessors: true,
    dependencies: [
      PasswordLinkRepo.Default,
      PasswordLinkService.Default,
      LoginRepo.Default,
      SessionRepo.Default,
      SecondStepRepo.Default,
      PasswordHasher.Default,
      ThrottleService.Default,
      Mailer.Default,
    ],
    effect: Effect.gen(function* () {
      const repo = yield* PasswordLinkRepo
      const links = yield* PasswordLinkService
      const logins = yield* LoginRepo
      const sessions = yield* SessionRepo
      const secondSteps = yield* SecondStepRepo
      const hasher = yield* PasswordHasher
      const throttle = yield* ThrottleService
      const mailer = yield* Mailer
      const inTurn = yield* exclusiveTransactions("staff")
      // Requests wait here for their turn, where they hold no connection that other calls need.
      const oneAtATime = (yield* Effect.makeSemaphore(1)).withPermits(1)

      const mailLink = (login: Login) =>
        links
          .mail(login.staff, forgottenPassword)
          .pipe(
            Effect.zipRight(logEvent("staff.linkRequested", { memberId: login.staff.id })),
            Effect.unlessEffect(links.isDemoLogin(login)),
          )

      /** Neither the reply nor the time that it takes tells whether the email is a member's. */
      const request = Effect.fn("PasswordResetService.request")(function* (
        email: Email,
        address: string,
      ) {
        yield* mailer.ensureOn()
        yield* throttle
          .attempt(allowancesOf(email, address), Effect.succeed(false))
          .pipe(
            Effect.catchTag("TooManyAttemptsError", tooMany),
            Effect.zipRight(logins.findActive(email)),
            Effect.flatMap(Effect.transposeMapOption(mailLink)),
            inTurn,
            oneAtATime,
            Effect.zipLeft(Effect.sleep("250 millis"), { concurrent: true }),
          )
      })

      const ownerOf = (token: Redacted.Redacted) =>
        Effect.flatMap(DateTime.now, (now) => repo.findOwner(token, now)).pipe(
          orFail(() => new InvalidPasswordLinkError()),
          Effect.flatMap(logins.findActiveById),
          orFail(() => new InvalidPasswordLinkError()),
          Effect.map(({ staff }) => staff),
        )

      /** It signs nobody in, so a second step is still asked for. The new password voids the link. */
      const confirm = Effect.fn("PasswordResetService.confirm")(function* ({
        token,
        password,
      }: ResetConfirmation) {
        // Before the costly steps, which a made-up token mustn't reach.
        yield* ownerOf(token)
        yield* ensureUncommon(password, "password")
        const hash = yield* hasher.hash(password)
        const { id, details } = yield* ownerOf(token).pipe(
          Effect.tap(({ id }) =>
            Effect.all([logins.setPassword(id, hash), sessions.removeAllOf(id)]),
          ),
          inTurn,
        )
        yield* logEvent("staff.linkUsed", { memberId: id })
        // Wrong codes count as wrong passwords do, and a mailbox mustn't buy more guesses at those.
        const secondStep = yield* secondSteps.find(id)
        yield* Effect.when(throttle.forgive(perEmail(details.email)), () =>
          Option.isNone(secondStep),
        )
      })

      return { request, confirm }
    }),
  },
) {}
