import { type Atom, Registry } from "@effect-atom/atom-react"
import { constVoid } from "effect/Function"
import { useSyncExternalStore } from "react"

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

export const storeOf = <A>(registry: Registry.Registry, atom: Atom.Atom<A>): Store<A> => ({
  get: () => registry.get(atom),
  subscribe: (listener) => registry.subscribe(atom, listener),
})

export const useStore = <A>({ get, subscribe }: Store<A>): A =>
  useSyncExternalStore(subscribe, get, get)
