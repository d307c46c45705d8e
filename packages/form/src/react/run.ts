import { Atom, type Registry, Result } from "@effect-atom/atom-react"
import type { Reactivity } from "@effect/experimental"
import { type Effect, Exit, type Scope } from "effect"
import { constVoid } from "effect/Function"
import { orNoServices } from "../unsafe.ts"

/** What an effect may ask for: the runtime's own services, and those that every atom has. */
export type Services<R> = R | Registry.AtomRegistry | Reactivity.Reactivity | Scope.Scope

/** Runs an effect as an atom of the application's registry. Returns a way to interrupt it. */
export const run = <A, E, R>(
  registry: Registry.Registry,
  runtime: Atom.AtomRuntime<R> | undefined,
  effect: Effect.Effect<A, E, Services<R>>,
  onExit: (exit: Exit.Exit<A, E>) => void,
): (() => void) => {
  const atom = orNoServices(runtime).atom(effect).pipe(Atom.setIdleTTL(0))
  const finish = (exit: Exit.Exit<A, E>) => {
    stop()
    onExit(exit)
  }
  const stop = registry.subscribe(
    atom,
    Result.match({
      onInitial: constVoid,
      onSuccess: ({ value }) => finish(Exit.succeed(value)),
      onFailure: ({ cause }) => finish(Exit.failCause(cause)),
    }),
  )
  registry.get(atom)
  return () => {
    stop()
    // With no listener left, this interrupts the effect at once and doesn't run it again.
    registry.refresh(atom)
  }
}
