import { type Atom, Registry } from "@effect-atom/atom-react"
import { Effect, type Scope, Stream } from "effect"

interface Watched<A> {
  readonly registry: Registry.Registry
  /** Waits for a value that passes. */
  readonly until: (passes: (value: A) => boolean) => Effect.Effect<A>
}

/** Keeps an atom mounted in a registry of its own, as a component would. */
export const watch = <A>(atom: Atom.Atom<A>): Effect.Effect<Watched<A>, never, Scope.Scope> =>
  Effect.gen(function* () {
    const registry = Registry.make()
    yield* Effect.addFinalizer(() => Effect.sync(() => registry.dispose()))
    registry.mount(atom)
    return {
      registry,
      until: (passes) =>
        Registry.toStream(registry, atom).pipe(
          Stream.find(passes),
          Stream.runDrain,
          Effect.map(() => registry.get(atom)),
        ),
    }
  })
