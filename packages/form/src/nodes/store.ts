import { Atom, Registry } from "@effect-atom/atom-react"
import { constVoid } from "effect/Function"

export interface Store<out A> {
  readonly get: () => A
  readonly subscribe: (listener: (value: A) => void) => () => void
}

/** Reads an atom: once in an event handler, as a dependency inside another atom. */
export type Get = <A>(atom: Atom.Atom<A>) => A

/**
 * Each form owns a registry that never sweeps. So a field that nothing shows keeps its text, and
 * all of it is collected with the form.
 */
export const makeRegistry = (): Registry.Registry => Registry.make({ scheduleTask: constVoid })

export const once =
  (registry: Registry.Registry): Get =>
  (atom) =>
    registry.get(atom)

/**
 * A derived atom that depends on each source once. The registry counts repeated reads, and forgets
 * a source that is read fewer times than in the run before.
 */
export const derive = <A>(read: (get: Get) => A): Atom.Atom<A> =>
  Atom.readable((get) => {
    const sources = new Set<Atom.Atom<unknown>>()
    const value = read((atom) => {
      sources.add(atom)
      return get.once(atom)
    })
    sources.forEach((source) => get(source))
    return value
  })

export const storeOf = <A>(registry: Registry.Registry, atom: Atom.Atom<A>): Store<A> => ({
  get: () => registry.get(atom),
  subscribe: (listener) => {
    // An atom follows its sources only once it has been read.
    registry.get(atom)
    return registry.subscribe(atom, listener)
  },
})
