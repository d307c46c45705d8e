import { Atom, type Registry, Result } from "@effect-atom/atom-react"
import { Array, Boolean, Effect, Exit, identity, Option, Schema } from "effect"
import { constVoid } from "effect/Function"
import { SubmitRefusedError } from "./errors.ts"
import type { Model } from "./model.ts"
import { run, type Services } from "./run.ts"
import { makeRegistry, type Store, storeOf } from "./store.ts"

/** Why the last submit stopped. `attempt` tells one refusal from the same one again. */
export interface Refusal {
  readonly attempt: number
  readonly message: string
}

export interface Outcome<A, E> {
  readonly result: Result.Result<A, Exclude<E, SubmitRefusedError>>
  readonly refusal: Option.Option<Refusal>
}

interface Submission<T, A, E> {
  readonly outcome: Store<Outcome<A, E>>
  readonly submit: <R>(
    registry: Registry.Registry,
    runtime: Atom.AtomRuntime<R> | undefined,
    save: (value: T) => Effect.Effect<A, E, Services<R>>,
  ) => void
}

export const makeSubmission = <T, I, A, E>(model: Model<T, I>): Submission<T, A, E> => {
  const own = makeRegistry()
  const idle: Outcome<A, E> = { result: Result.initial(), refusal: Option.none() }
  const outcome = Atom.make(idle)
  const attempts = Atom.make(0)

  const start: Submission<T, A, E>["submit"] = (registry, runtime, save) => {
    const attempt = own.modify(attempts, (count) => [count, count + 1])
    own.set(outcome, { ...idle, result: Result.initial(true) })
    const effect = Effect.flatMap(model.send(), save).pipe(
      Effect.tap(() => model.settle("commit")),
      Effect.map((value): Outcome<A, E> => ({ ...idle, result: Result.success(value) })),
      Effect.catchIf(Schema.is(SubmitRefusedError), ({ message }) =>
        Effect.succeed({ ...idle, refusal: Option.some({ attempt, message }) }),
      ),
    )
    // Not interrupted on unmount: the server may already have the request.
    run(registry, runtime, effect, (exit) => {
      model.settle("rollBack")
      own.set(
        outcome,
        Exit.match(exit, {
          onSuccess: identity,
          onFailure: (cause) => ({ ...idle, result: Result.failure(cause) }),
        }),
      )
    })
  }

  return {
    outcome: storeOf(own, outcome),
    submit: (registry, runtime, save) =>
      Boolean.match(own.get(outcome).result.waiting, {
        onTrue: constVoid,
        onFalse: () => start(registry, runtime, save),
      }),
  }
}

interface Rejectable {
  readonly setServerError: (message: string) => void
}

/** Ends a submit with an error on these fields. It stays until their value changes. */
export const reject = (
  fields: Rejectable | ReadonlyArray<Rejectable>,
  message: string,
): Effect.Effect<never, SubmitRefusedError> =>
  Effect.suspend(() => {
    Array.ensure(fields).forEach((field) => field.setServerError(message))
    return new SubmitRefusedError({ message })
  })
