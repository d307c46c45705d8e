import { CodeRequiredError, InvalidCredentialsError } from "@app/domain/auth/auth-errors"
import type { Code } from "@app/domain/auth/credentials"
import type { StaffId } from "@app/domain/staff/staff"
import { Boolean, Effect, Either, identity, Option } from "effect"
import { exclusiveTransactions } from "../../database/transaction.ts"
import { isFromApp, stepOf, type AppSecret } from "./one-time-codes.ts"
import { SecondStepRepo } from "./second-step-repo.ts"
import { ThrottleService, type Allowance } from "../sign-in/throttle-service.ts"

const wrongCode = () =>
  new InvalidCredentialsError({ message: "This code is wrong, or has been used already." })

/** The second step of a sign-in. */
export class CodeService extends Effect.Service<CodeService>()("CodeService", {
  accessors: true,
  dependencies: [SecondStepRepo.Default, ThrottleService.Default],
  effect: Effect.gen(function* () {
    const repo = yield* SecondStepRepo
    const throttle = yield* ThrottleService
    // Codes are short, so guesses that are sent together must not slip past the limit.
    const inTurn = yield* exclusiveTransactions("codes")

    const useAppCode = (staffId: StaffId, code: Code, secret: AppSecret) =>
      Effect.flatMap(
        stepOf(code, secret),
        Option.match({
          onNone: () => Effect.succeed(false),
          onSome: (step) => repo.useStep(staffId, step),
        }),
      )

    const use = (staffId: StaffId, code: Code, secret: AppSecret) =>
      Boolean.match(isFromApp(code), {
        onTrue: () => ({ factor: "app", check: useAppCode(staffId, code, secret) }),
        onFalse: () => ({ factor: "recoveryCode", check: repo.useRecoveryCode(staffId, code) }),
      })

    /** Uses the code up, and tells which kind it was: "none" for staff with no second step. */
    const check = Effect.fn("CodeService.check")(function* (
      staffId: StaffId,
      given: Option.Option<Code>,
      allowances: ReadonlyArray<Allowance>,
    ) {
      const used = yield* Effect.transposeMapOption(
        yield* repo.find(staffId),
        Effect.fnUntraced(function* ({ secret }) {
          const code = yield* Either.fromOption(given, () => new CodeRequiredError())
          const { factor, check } = use(staffId, code, secret)
          yield* throttle
            .attempt(allowances, check)
            .pipe(inTurn, Effect.filterOrFail(identity, wrongCode))
          return factor
        }),
      )
      return Option.getOrElse(used, () => "none")
    }, Effect.uninterruptible)

    return { check }
  }),
}) {}
