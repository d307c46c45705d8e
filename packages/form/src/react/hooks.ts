import { useSyncExternalStore } from "react"
import type { Field, FieldState, List, ListState } from "../nodes/handles.ts"
import type { Store } from "../nodes/store.ts"

export const useStore = <A>({ get, subscribe }: Store<A>): A =>
  useSyncExternalStore(subscribe, get, get)

export const useField = <I, A>(field: Field<I, A>): FieldState<I, A> => useStore(field.state)

export const useList = <I, F>(list: List<I, F>): ListState<I, F> => useStore(list.state)

/** What a list's rows hold, as for a total. The caller renders on each keystroke in them. */
export const useValues = <I, F>(list: List<I, F>): ReadonlyArray<I> => useStore(list.values)

export const useDirty = (form: { readonly dirty: Store<boolean> }): boolean => useStore(form.dirty)
