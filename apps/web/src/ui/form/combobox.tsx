import { type Field, useField } from "@app/form"
import { useCombobox } from "downshift"
import { Array, Boolean, Option } from "effect"
import { constVoid } from "effect/Function"
import { type ReactNode, useEffect, useEffectEvent, useState } from "react"
import { Frame } from "./frame.tsx"
import { SearchInput } from "./search-input.tsx"
import { type Labelled, type Maybe, useControl } from "./use-control.ts"
import { type Candidate, type Source, useName, useSearch } from "./use-search.ts"
import { useTyped } from "./use-typed.ts"

export type { Source } from "./use-search.ts"

interface Props<Id> extends Labelled {
  readonly field: Field<string, Maybe<NoInfer<Id>>>
  readonly source: Source<Id>
  /** A record that is never offered, such as the one whose parent this is. */
  readonly except?: NoInfer<Id> | undefined
}

// The field holds this while the text names no record. Its schema refuses it, so that an optional
// reference isn't dropped in silence.
const unpicked = "(not picked)"

const heldFor = (text: string) =>
  Boolean.match(text.trim() === "", { onTrue: () => "", onFalse: () => unpicked })

/** The one candidate that has this very name. Of two, neither is guessed. */
const onlyNamed = <Id,>(text: string, candidates: ReadonlyArray<Candidate<Id>>) =>
  Option.liftPredicate(
    candidates.filter(
      ({ name }) => name.localeCompare(text, undefined, { sensitivity: "accent" }) === 0,
    ),
    (named) => named.length === 1,
  ).pipe(Option.flatMap(Array.head))

/** Searches for a record, and holds its ID. */
export const Combobox = <Id extends string>({
  field,
  source,
  except,
  ...labelled
}: Props<Id>): ReactNode => {
  const { value, conflict } = useField(field)
  const isId = (held: string): held is Id => held !== "" && held !== unpicked
  const name = useName(source, Option.liftPredicate(value, isId))
  const theirName = useName(source, Option.filter(conflict, isId))
  const [text, setTyped] = useTyped(value, name)
  const control = useControl(
    field,
    (held) => Boolean.match(held === value, { onTrue: () => text, onFalse: () => theirName }),
    (held) =>
      Boolean.match(isId(held), {
        onTrue: () => undefined,
        onFalse: () => "Choose one from the list.",
      }),
  )
  const hold = (typed: string, held: string) => {
    setTyped({ text: typed, value: held })
    field.set(held)
  }

  const [open, setOpen] = useState(false)
  const query = Boolean.match(isId(value), { onTrue: () => "", onFalse: () => text.trim() })
  const [focused, setFocused] = useState(false)
  // Tab may come before the answer does, so the search goes on after the input is left.
  const isLeftUnpicked = !focused && value === unpicked && query !== ""
  const { status, ...found } = useSearch(source, query, open || isLeftUnpicked)
  const candidates = found.candidates.filter(({ id }) => id !== except)
  const pick = Option.match({
    onNone: constVoid,
    onSome: (picked: Candidate<Id>) => hold(picked.name, picked.id),
  })
  const exact = Option.filter(onlyNamed(query, candidates), () => isLeftUnpicked)
  const pickExact = useEffectEvent(() => pick(exact))
  const hasExact = Option.isSome(exact)
  useEffect(() => pickExact(), [hasExact])

  // Downshift would open the list a moment later, and take the focus back from a quick Tab.
  const type = (typed: string) => {
    hold(typed, heldFor(typed))
    setOpen(true)
  }

  const combobox = useCombobox<Candidate<Id>>({
    items: candidates,
    inputId: control.wiring.id,
    inputValue: text,
    selectedItem: null,
    isOpen: open,
    itemToString: (candidate) => candidate?.name ?? "",
    onIsOpenChange: ({ isOpen }) => setOpen(isOpen),
    onSelectedItemChange: ({ selectedItem }) => pick(Option.fromNullable(selectedItem)),
  })

  return (
    <Frame {...labelled} control={control}>
      <div onFocus={() => setFocused(true)} onBlur={() => setFocused(false)}>
        <SearchInput
          combobox={combobox}
          wiring={control.wiring}
          disabled={labelled.disabled}
          candidates={candidates}
          status={status}
          onType={type}
        />
      </div>
    </Frame>
  )
}
