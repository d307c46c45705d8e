import { Boolean, Option, Record } from "effect"
import { lazy, type ReactNode } from "react"
import type { Source } from "../../ui/form/use-search.ts"
import { formatFlag } from "../../ui/format.ts"
import { showList } from "../../ui/values.tsx"
import { showName } from "../record-name.tsx"
import type { AnyOf, FilterControl } from "./filter-control.ts"
import type { Item } from "./choice-editor.tsx"

const ChoiceEditor = lazy(() => import("./choice-editor.tsx"))

export interface Options {
  /** Also offers "None", for a field that may be empty. */
  readonly optional?: boolean
}

const none: Item = { value: null, name: "None" }

export const noneIf = ({ optional = false }: Options): Array<Item> =>
  Boolean.match(optional, { onTrue: () => [none], onFalse: () => [] })

const itemsIn = <Value extends string | boolean>(
  condition: AnyOf<Value>,
  nameOf: (value: Value) => ReactNode,
): Array<Item> =>
  (condition?.in ?? []).map((held) =>
    Option.match(Option.fromNullable(held), {
      onNone: () => none,
      onSome: (value) => ({ value, name: nameOf(value) }),
    }),
  )

export const anyOfFilter = <Value extends string | boolean>(
  label: string,
  nameOf: (value: Value) => ReactNode,
  offer: {
    readonly offered: ReadonlyArray<Item>
    readonly source?: Omit<Source<string>, "nameOf">
  },
): FilterControl<AnyOf<Value>> => ({
  label,
  describe: (condition) => showList(itemsIn(condition, nameOf).map(({ name }) => name)),
  edit: (condition, editing) => (
    <ChoiceEditor {...editing} {...offer} chosen={itemsIn(condition, nameOf)} />
  ),
})

/** @public */
export const choiceFilter = <Value extends string>(
  label: string,
  labels: Readonly<Record<Value, string>>,
  options: Options = {},
): FilterControl<AnyOf<Value>> =>
  anyOfFilter<Value>(label, (value) => labels[value], {
    offered: [...Record.collect(labels, (value, name) => ({ value, name })), ...noneIf(options)],
  })

/** @public */
export const flagFilter = (label: string, options: Options = {}): FilterControl<AnyOf<boolean>> =>
  anyOfFilter(label, formatFlag, {
    offered: [...itemsIn({ in: [true, false] }, formatFlag), ...noneIf(options)],
  })

/** For a field that refers to records of another feature. @public */
export const recordFilter = <Id extends string>(
  label: string,
  source: Source<Id>,
  options: Options = {},
): FilterControl<AnyOf<Id>> =>
  anyOfFilter<Id>(label, showName(source), {
    offered: noneIf(options),
    source,
  })
