import type { UseComboboxReturnValue } from "downshift"
import type { ReactNode } from "react"
import type { Candidate } from "./use-search.ts"

interface Props<Id> {
  readonly combobox: UseComboboxReturnValue<Candidate<Id>>
  readonly candidates: ReadonlyArray<Candidate<Id>>
  /** Why there are none. */
  readonly status: string
}

/** The list that drops down from a combobox. */
export const Matches = <Id extends string>({
  combobox,
  candidates,
  status,
}: Props<Id>): ReactNode => {
  const { isOpen, getMenuProps, getItemProps, highlightedIndex } = combobox
  return (
    <div hidden={!isOpen} className="card absolute inset-x-0 top-11 z-10 p-1 shadow-lg">
      <ul {...getMenuProps({ "aria-label": "Matches" })} className="max-h-60 overflow-y-auto">
        {candidates.map((item, index) => (
          <li
            key={item.id}
            {...getItemProps({ item, index, "aria-selected": index === highlightedIndex })}
            className="cursor-pointer rounded-md px-2 py-1.5 aria-selected:bg-accent-soft"
          >
            {item.name} <span className="block text-xs text-muted">{item.detail}</span>
          </li>
        ))}
      </ul>
      <p role="status" className="px-2 py-1.5 text-muted empty:p-0">
        {status}
      </p>
    </div>
  )
}
