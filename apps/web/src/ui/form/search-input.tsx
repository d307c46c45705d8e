import type { UseComboboxReturnValue } from "downshift"
import { ChevronsUpDown } from "lucide-react"
import type { KeyboardEvent, ReactNode } from "react"
import { boxStyle } from "./frame.tsx"
import type { Control } from "./use-control.ts"
import type { Candidate } from "./use-search.ts"

interface Props<Id> {
  readonly combobox: UseComboboxReturnValue<Candidate<Id>>
  readonly wiring: Control<unknown>["wiring"]
  readonly disabled: boolean | undefined
  readonly candidates: ReadonlyArray<Candidate<Id>>
  /** Why there are none. */
  readonly status: string
  readonly onType: (text: string) => void
}

/** What both comboboxes show: a text box, and the matches that drop down from it. */
export const SearchInput = <Id extends string>(props: Props<Id>): ReactNode => {
  const { isOpen, getInputProps, getMenuProps, getItemProps, highlightedIndex } = props.combobox

  // Downshift would swallow the Escape that closes a dialog around it.
  const passEscape = ({ key, nativeEvent }: KeyboardEvent) =>
    Object.assign(nativeEvent, { preventDownshiftDefault: key === "Escape" && !isOpen })

  return (
    <div className="relative">
      <input
        {...getInputProps({
          ...props.wiring,
          "aria-labelledby": undefined,
          disabled: props.disabled ?? false,
          onKeyDown: passEscape,
          onChange: ({ currentTarget }) => props.onType(currentTarget.value),
        })}
        placeholder="Type to search"
        className={`${boxStyle} pr-9`}
      />
      <ChevronsUpDown className="pointer-events-none absolute top-3 right-3 text-muted" />
      <div hidden={!isOpen} className="card absolute inset-x-0 top-11 z-10 p-1 shadow-lg">
        <ul {...getMenuProps({ "aria-label": "Matches" })} className="max-h-60 overflow-y-auto">
          {props.candidates.map((item, index) => (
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
          {props.status}
        </p>
      </div>
    </div>
  )
}
