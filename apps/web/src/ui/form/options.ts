import { Record } from "effect"
import type { Labelled } from "./use-control.ts"

export type Choice = string | number | boolean | null

type Key<V> = V extends boolean ? `${V}` : V & (string | number)

export type Labels<V> = Readonly<Record<Key<V>, string>>

/** `L` is inferred, so that an extra label is refused in a variable too, not only in a literal. */
export interface ChoiceProps<V, L> extends Labelled {
  readonly labels: L & NoInfer<Labels<V> & Record<Exclude<keyof L, Key<V>>, never>>
  /** Offers only these, as when they depend on another field. What is chosen stays in view. */
  readonly offered?: ReadonlyArray<NoInfer<V>>
}

interface Option {
  /** The option's value, as text. */
  readonly key: string
  readonly label: string
  readonly offered: boolean
}

interface Offer {
  readonly labels: Readonly<Record<string, string>>
  readonly offered?: ReadonlyArray<Choice> | undefined
}

export const optionsOf = (
  { labels, offered }: Offer,
  chosen: ReadonlyArray<Choice>,
): ReadonlyArray<Option> =>
  Record.collect(labels, (key, label) => ({
    key,
    label,
    offered: offered?.map(String).includes(key) ?? true,
  })).filter((option) => option.offered || chosen.map(String).includes(option.key))

export const labelOf =
  ({ labels }: Offer) =>
  (value: Choice): string =>
    labels[String(value)] ?? ""
