import { type Atom, RegistryContext } from "@effect-atom/atom-react"
import { type Duration, Effect, Exit, MutableRef, Option } from "effect"
import { constVoid } from "effect/Function"
import { useContext, useEffect, useEffectEvent } from "react"
import type { Field, FieldState } from "./handles.ts"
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

  const start = useEffectEvent(({ decoded, dirty }: FieldState<I, A>) =>
    Option.match(
      Option.filter(decoded, () => dirty),
      {
        onNone: () => constVoid,
        onSome: (value) =>
          run(
            registry,
            runtime,
            Effect.andThen(Effect.sleep(debounce), () => check(value)),
            (exit) => field.setCheckError(Exit.getOrElse(exit, Option.none)),
          ),
      },
    ),
  )

  useEffect(() => {
    const watch = (state: FieldState<I, A>) => ({ state, stop: start(state) })
    const current = MutableRef.make(watch(field.state.get()))
    const isNews = ({ value, dirty }: FieldState<I, A>) =>
      value !== current.current.state.value || dirty !== current.current.state.dirty

    const unsubscribe = field.state.subscribe((next) => {
      Option.map(Option.liftPredicate(next, isNews), (state) =>
        MutableRef.getAndSet(current, watch(state)).stop(),
      )
    })
    return () => {
      unsubscribe()
      current.current.stop()
      field.setCheckError(Option.none())
    }
  }, [field])
}
