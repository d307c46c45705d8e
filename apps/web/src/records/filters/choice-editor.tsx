import { maxQueryLength } from "@app/domain/search/search"
import { Atom, Result } from "@effect-atom/atom-react"
import { Array, Boolean } from "effect"
import { type ReactNode, useState } from "react"
import { boxStyle } from "../../ui/form/frame.tsx"
import { type Source, useSearch } from "../../ui/form/use-search.ts"
import { Show } from "../../ui/show.tsx"
import { EditorForm } from "./editor-form.tsx"
import type { Editing } from "./filter-control.ts"

export interface Item {
  readonly value: string | boolean | null
  readonly name: ReactNode
  readonly detail?: ReactNode
}

interface ChoiceEditorProps extends Editing {
  readonly offered: ReadonlyArray<Item>
  readonly chosen: ReadonlyArray<Item>
  /** Where more can be searched for. */
  readonly source?: Omit<Source<string>, "nameOf">
}

const nothingFound = Atom.make(Result.success([]))
const noSource = { search: () => nothingFound }

const isSame = (a: Item, b: Item) => a.value === b.value

export default function ChoiceEditor(props: ChoiceEditorProps): ReactNode {
  const { label, apply, offered, source = noSource } = props
  const [chosen, setChosen] = useState(props.chosen)
  const [query, setQuery] = useState("")
  const { candidates, status } = useSearch(source, query.trim(), true)
  const found = candidates.map(({ id, ...named }) => ({ value: id, ...named }))
  const listed = Array.dedupeWith([...offered, ...found], isSame)
  // What is ticked stays in view while another is searched for.
  const items = [...Array.differenceWith(isSame)(chosen, listed), ...listed]

  const tick = (item: Item, ticked: boolean) =>
    setChosen(
      Boolean.match(ticked, {
        onTrue: () => [...chosen, item],
        onFalse: () => chosen.filter((other) => !isSame(item, other)),
      }),
    )

  return (
    <EditorForm label={label} onApply={() => apply({ in: chosen.map(({ value }) => value) })}>
      <Show when={source !== noSource}>
        <input
          aria-label={`Search for the ${label.toLowerCase()}`}
          placeholder="Type to search"
          maxLength={maxQueryLength}
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          className={boxStyle}
        />
      </Show>
      <div className="-mx-1 max-h-64 overflow-y-auto">
        {items.map((item) => (
          <label key={String(item.value)} className="flex gap-2.5 rounded-md p-2 hover:bg-raised">
            <input
              type="checkbox"
              className="mt-0.5 size-4 shrink-0"
              checked={chosen.some((other) => isSame(item, other))}
              onChange={(event) => tick(item, event.target.checked)}
            />
            <span className="min-w-0">
              {item.name} <span className="block text-xs text-muted">{item.detail}</span>
            </span>
          </label>
        ))}
      </div>
      <Show when={source !== noSource}>
        <p role="status" className="text-xs text-muted">
          {status}
        </p>
      </Show>
    </EditorForm>
  )
}
