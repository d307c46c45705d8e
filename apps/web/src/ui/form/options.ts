import type { Field } from "@app/form"
import { Record } from "effect"
import type { Labelled } from "./use-control.ts"

export type Labels<V> = Readonly<Record<V & string, string>>

/** `L` is inferred, so that an extra label is refused in a variable too, not only in a literal. */
export interface ChoiceProps<V, L> extends Labelled {
  readonly field: Field<V>
  readonly labels: L & NoInfer<Labels<V> & Record<Exclude<keyof L, V>, never>>
}

export const optionsOf = <V>(
  labels: Labels<V>,
): ReadonlyArray<{ readonly value: V & string; readonly label: string }> =>
  Record.collect(labels, (value, label) => ({ value, label }))

export const labelOf =
  <V>(labels: Labels<V>) =>
  (value: V): string =>
    optionsOf<V>(labels).find((option) => option.value === value)?.label ?? ""
