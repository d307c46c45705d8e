import type { Field, FieldState, List, ListState } from "./handles.ts"
import { type Store, useStore } from "./store.ts"

export const useField = <I, A>(field: Field<I, A>): FieldState<I, A> => useStore(field.state)

export const useList = <I, F>(list: List<I, F>): ListState<I, F> => useStore(list.state)

/** What a list's rows hold, as for a total. The caller renders on each keystroke in them. */
export const useValues = <I, F>(list: List<I, F>): ReadonlyArray<I> => useStore(list.values)

export const useDirty = (form: { readonly dirty: Store<boolean> }): boolean => useStore(form.dirty)
