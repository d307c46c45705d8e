import { type Atom, RegistryContext } from "@effect-atom/atom-react"
import { Boolean, type Duration, Effect, Exit, MutableRef, Option } from "effect"
import { constVoid } from "effect/Function"
import { useContext, useEffect, useEffectEvent } from "react"
import type { Field, FieldState } from "../nodes/handles.ts"
import { run, type Services } from "./run.ts"

interface Check<A, E, R> {
  readonly runtime?: Atom.AtomRuntime<R>
  readonly debounce?: Duration.DurationInput
  /** Gives a message to object. A check that fails has no objection: the server has the last word. */
  readonly check: (value: A) => Effect.Effect<Option.Option<string>, E, Services<NoInfer<R>>>
}

/** Checks a field's value once it is edited and valid. Typing doesn't render the caller. */
export const useCheck = <I, A, E, R = never>(
  field: Field<I, A>,
  { runtime, check, debounce = "300 millis" }: Check<NoInfer<A>, E, R>,
): void => {
  const registry = useContext(RegistryContext)

  const ask = useEffectEvent(
    (value: A, wait: Effect.Effect<void>, answer: (objection: Option.Option<string>) => void) =>
      run(
        registry,
        runtime,
        Effect.andThen(wait, () => check(value)),
        (exit) => answer(Exit.getOrElse(exit, Option.none)),
      ),
  )
  const pause = useEffectEvent(() => Effect.sleep(debounce))

  useEffect(() => {
    /** Checks one value, and again whenever a submit wants it, until it is told to stop. */
    const start = (value: A) => {
      const stopped = Effect.unsafeMakeLatch()
      const answer = (objection: Option.Option<string>) => field.setCheckError(objection, again)
      const again: Effect.Effect<void> = Effect.async<Option.Option<string>>((resume) =>
        Effect.sync(ask(value, Effect.void, (objection) => resume(Effect.succeed(objection)))),
      ).pipe(Effect.map(answer), Effect.raceFirst(stopped.await))
      const interrupt = ask(value, pause(), answer)
      return () => {
        interrupt()
        stopped.unsafeOpen()
      }
    }

    const watch = (state: FieldState<I, A>) => ({
      state,
      stop: Boolean.match(state.dirty, {
        onFalse: () => constVoid,
        onTrue: () => Option.match(state.decoded, { onNone: () => constVoid, onSome: start }),
      }),
    })
    const current = MutableRef.make(watch(field.state.get()))
    const isNews = ({ value, dirty }: FieldState<I, A>) =>
      value !== current.current.state.value || dirty !== current.current.state.dirty

    const unsubscribe = field.state.subscribe((state) =>
      Boolean.match(isNews(state), {
        onFalse: constVoid,
        onTrue: () => MutableRef.getAndSet(current, watch(state)).stop(),
      }),
    )
    return () => {
      unsubscribe()
      current.current.stop()
      field.setCheckError(Option.none())
    }
  }, [field])
}
