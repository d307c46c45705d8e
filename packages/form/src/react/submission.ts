import { Atom, type Registry, Result } from "@effect-atom/atom-react"
import { Array, Boolean, Effect, Exit, identity, Option, Schema } from "effect"
import { constVoid } from "effect/Function"
import { SubmitRefusedError } from "../errors.ts"
import type { Controls, Handles } from "../nodes/handles.ts"
import type { Model } from "../nodes/model.ts"
import { cellsIn } from "../nodes/node.ts"
import { run, type Services } from "./run.ts"
import { type Get, makeRegistry, type Store, storeOf } from "../nodes/store.ts"

/** Why the last submit stopped. `attempt` tells one refusal from the same one again. */
export interface Refusal {
  readonly attempt: number
  readonly message: string
}

export interface Outcome<A, E> {
  readonly result: Result.Result<A, Exclude<E, SubmitRefusedError>>
  readonly refusal: Option.Option<Refusal>
}

export interface Submission<T, A, E> {
  readonly outcome: Store<Outcome<A, E>>
  readonly submit: <R>(
    registry: Registry.Registry,
    runtime: Atom.AtomRuntime<R> | undefined,
    save: (value: T) => Effect.Effect<A, E, Services<R>>,
  ) => void
  readonly validate: (part: Handles) => boolean
}

export const makeSubmission = <T, A, E>(model: Model<T>): Submission<T, A, E> => {
  const own = makeRegistry()
  const idle: Outcome<A, E> = { result: Result.initial(), refusal: Option.none() }
  const outcome = Atom.make(idle)
  const attempts = Atom.make(0)

  const refused = ({ message }: SubmitRefusedError): Outcome<A, E> => {
    const attempt = own.modify(attempts, (count) => [count, count + 1])
    return { ...idle, refusal: Option.some({ attempt, message }) }
  }

  const start: Submission<T, A, E>["submit"] = (registry, runtime, save) => {
    own.set(outcome, { ...idle, result: Result.initial(true) })
    const effect = model.prepare.pipe(
      Effect.flatMap(model.send),
      Effect.flatMap(save),
      Effect.tap(() => model.settle("commit")),
      Effect.map((value): Outcome<A, E> => ({ ...idle, result: Result.success(value) })),
      Effect.catchIf(Schema.is(SubmitRefusedError), (error) => Effect.succeed(refused(error))),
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
    validate: (part) => {
      const problem = model.validate(part)
      const { refusal } = Option.match(problem, { onNone: () => idle, onSome: refused })
      own.update(outcome, ({ result }) => ({ result, refusal }))
      return Option.isNone(problem)
    },
    submit: (registry, runtime, save) =>
      Boolean.match(own.get(outcome).result.waiting, {
        onTrue: constVoid,
        onFalse: () => start(registry, runtime, save),
      }),
  }
}

type Rejectable = Pick<Controls, "setServerError">

/** Whether these fields still hold what was sent. */
const stillAsSent = (handles: ReadonlyArray<Handles>) => {
  const judged = handles.flatMap(cellsIn).map(({ state, now }) => ({ state, sent: now().sent }))
  return (get: Get) => judged.every(({ state, sent }) => get(state).value === sent)
}

/** Ends a submit with an error on these fields. It stays until they, or those it depends on, change. */
export const reject = (
  fields: Rejectable | ReadonlyArray<Rejectable>,
  message: string,
  { dependsOn = [] }: { readonly dependsOn?: ReadonlyArray<Handles> } = {},
): Effect.Effect<never, SubmitRefusedError> =>
  Effect.suspend(() => {
    const stands = stillAsSent(dependsOn)
    Array.ensure(fields).forEach((field) => field.setServerError(message, stands))
    return new SubmitRefusedError({ message })
  })
