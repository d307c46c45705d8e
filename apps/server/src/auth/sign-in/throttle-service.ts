import { TooManyAttemptsError } from "@app/domain/auth/auth-errors"
import type { DatabaseError } from "@app/domain/calls/fault-errors"
import type { Email } from "@app/domain/values/email"
import { DateTime, Effect, Option } from "effect"
import { ThrottleRepo } from "./throttle-repo.ts"

const window = "15 minutes"

/** Whose failures are counted, and how many are allowed in one window. */
export interface Allowance {
  readonly subject: string
  readonly limit: number
}

export const perEmail = (email: Email): Allowance => ({ subject: `email ${email}`, limit: 10 })

export const perAddress = (address: string): Allowance => ({
  subject: `address ${address}`,
  limit: 100,
})

/** Slows down the guessing. The counts are in Postgres, so all servers share them. */
export class ThrottleService extends Effect.Service<ThrottleService>()("ThrottleService", {
  accessors: true,
  dependencies: [ThrottleRepo.Default],
  effect: Effect.gen(function* () {
    const repo = yield* ThrottleRepo

    const ensureNotSpent = Effect.fnUntraced(function* ({ subject, limit }: Allowance) {
      const now = yield* DateTime.now
      const spent = Option.filter(
        yield* repo.find(subject, now),
        ({ failures }) => failures >= limit,
      )
      yield* Effect.transposeMapOption(spent, ({ forgottenAt }) => {
        const retryAfterSeconds = Math.ceil(DateTime.distance(now, forgottenAt) / 1000)
        return new TooManyAttemptsError({ retryAfterSeconds })
      })
    })

    const countFailure = Effect.fnUntraced(function* (allowances: ReadonlyArray<Allowance>) {
      const now = yield* DateTime.now
      yield* Effect.forEach(allowances, ({ subject }) =>
        repo.addFailure(subject, now, DateTime.addDuration(now, window)),
      )
    })

    /** Runs the check of a password or a code, and passes on its verdict, unless an allowance is spent. */
    const attempt = Effect.fn("ThrottleService.attempt")(function* (
      allowances: ReadonlyArray<Allowance>,
      check: Effect.Effect<boolean, DatabaseError>,
    ) {
      yield* Effect.forEach(allowances, ensureNotSpent)
      const passed = yield* check
      // Guesses that were sent together all got this far. Those past the limit learn nothing.
      yield* Effect.forEach(allowances, ensureNotSpent)
      yield* Effect.unless(countFailure(allowances), () => passed)
      return passed
    }, Effect.uninterruptible)

    /** Those of these whose allowance is spent, and until when. */
    const spentAmong = Effect.fn("ThrottleService.spentAmong")(function* <A extends Allowance>(
      allowances: ReadonlyArray<A>,
    ) {
      const subjects = allowances.map(({ subject }) => subject)
      const counts = yield* repo.findAll(subjects, yield* DateTime.now)
      return counts.flatMap(({ subject, failures, forgottenAt }) =>
        allowances
          .filter((it) => it.subject === subject && failures >= it.limit)
          .map((it) => ({ ...it, until: forgottenAt })),
      )
    })

    const forgive = Effect.fn("ThrottleService.forgive")((allowance: Allowance) =>
      repo.remove(allowance.subject),
    )

    return { attempt, spentAmong, forgive }
  }),
}) {}
