import { Boolean, Function, Option } from "effect"
import { Search } from "lucide-react"
import { type ReactNode, useState } from "react"

const isShortcut = ({ key, target, ctrlKey, metaKey }: KeyboardEvent) =>
  key === "/" &&
  !ctrlKey &&
  !metaKey &&
  !(target instanceof Element && target.closest("input, textarea, select, dialog") !== null)

const focusOnSlash = (input: HTMLInputElement) => {
  const listener = (event: KeyboardEvent) =>
    Boolean.match(isShortcut(event), {
      onFalse: Function.constVoid,
      onTrue: () => {
        event.preventDefault()
        input.focus()
        input.select()
      },
    })
  document.addEventListener("keydown", listener)
  return () => document.removeEventListener("keydown", listener)
}

interface SearchBoxProps {
  readonly label: string
  readonly maxLength: number
  readonly query: string
  readonly onSearch: (query: string) => Promise<void>
}

export const SearchBox = ({ label, maxLength, query, onSearch }: SearchBoxProps): ReactNode => {
  // The URL follows a moment behind the keys. Until it has, the box shows what was typed.
  const [typed, setTyped] = useState(Option.none<string>())
  const search = (text: string) => {
    setTyped(Option.some(text))
    void onSearch(text).then(() => setTyped(Option.filter((latest) => latest !== text)))
  }
  return (
    <div role="search" className="relative">
      <Search className="pointer-events-none absolute top-3.5 left-3.5 text-muted" />
      <input
        ref={focusOnSlash}
        type="search"
        aria-keyshortcuts="/"
        aria-label={label}
        placeholder={label}
        maxLength={maxLength}
        autoComplete="off"
        spellCheck={false}
        value={Option.getOrElse(typed, () => query)}
        onChange={(event) => search(event.target.value)}
        className="card h-11 w-full border-line-strong/50 pr-3 pl-10 text-base text-ellipsis placeholder:text-muted sm:text-sm"
      />
    </div>
  )
}
