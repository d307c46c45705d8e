import type { Field, List } from "@app/form"
import { useCombobox } from "downshift"
import { Boolean, Option } from "effect"
import { constVoid } from "effect/Function"
import { X } from "lucide-react"
import { type ReactNode, useState } from "react"
import { Frame } from "./frame.tsx"
import { SearchInput } from "./search-input.tsx"
import { type Labelled, useListControl } from "./use-control.ts"
import { type Candidate, type Source, useName, useSearch } from "./use-search.ts"

interface Props<Id> extends Labelled {
  readonly field: List<string, Field<string, NoInfer<Id>>>
  readonly source: Source<Id>
}

interface ChipProps<Id> extends Pick<Props<Id>, "source" | "disabled"> {
  readonly id: Id
  readonly onRemove: () => void
}

const Chip = <Id,>({ id, source, disabled, onRemove }: ChipProps<Id>) => {
  const name = useName(source, Option.some(id))
  return (
    <li className="flex max-w-full items-center rounded-full bg-accent-soft pl-3 text-ink">
      <span className="truncate">{name}</span>
      <button
        type="button"
        aria-label={`Remove ${name}`}
        disabled={disabled}
        onClick={onRemove}
        className="rounded-full p-1.5 text-muted hover:text-ink"
      >
        <X />
      </button>
    </li>
  )
}

/** Searches for records, and holds their IDs in no order. */
export const MultiCombobox = <Id extends string>({
  field,
  source,
  ...labelled
}: Props<Id>): ReactNode => {
  const control = useListControl(field, (ids) => `${String(ids.length)} chosen`)
  const chosen = control.value.filter((held): held is Id => held !== "")
  const [text, setText] = useState("")
  const [open, setOpen] = useState(false)
  const search = useSearch(source, text.trim(), open)
  const candidates = search.candidates.filter(({ id }) => !chosen.includes(id))

  const combobox = useCombobox<Candidate<Id>>({
    items: candidates,
    inputId: control.wiring.id,
    inputValue: text,
    selectedItem: null,
    isOpen: open,
    itemToString: (candidate) => candidate?.name ?? "",
    // Text that names no record isn't saved, so it doesn't stay on the page either.
    onIsOpenChange: ({ isOpen }) => {
      setOpen(isOpen)
      setText((typed) => Boolean.match(isOpen, { onTrue: () => typed, onFalse: () => "" }))
    },
    onSelectedItemChange: ({ selectedItem }) =>
      Option.match(Option.fromNullable(selectedItem), {
        onNone: constVoid,
        onSome: ({ id }) => field.toggle(id),
      }),
  })
  const remove = (id: Id) => {
    field.toggle(id)
    document.getElementById(control.wiring.id)?.focus()
  }

  return (
    <Frame {...labelled} control={control}>
      <SearchInput
        combobox={combobox}
        wiring={control.wiring}
        disabled={labelled.disabled}
        candidates={candidates}
        status={search.status}
        onType={setText}
      />
      <ul
        aria-label={`${labelled.label} chosen`}
        className="mt-2 flex flex-wrap gap-1.5 empty:hidden"
      >
        {chosen.map((id) => (
          <Chip
            key={id}
            id={id}
            source={source}
            disabled={labelled.disabled}
            onRemove={() => remove(id)}
          />
        ))}
      </ul>
    </Frame>
  )
}
