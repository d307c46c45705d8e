import { type List, useList } from "@app/form"
import { Predicate, Schema, String } from "effect"
import { ArrowDown, ArrowUp, Plus, X } from "lucide-react"
import { type ReactNode, useId, useRef } from "react"
import { flushSync } from "react-dom"
import { Button } from "../button.tsx"
import { labelStyle } from "./frame.tsx"
import { ListNotes } from "./list-notes.tsx"

interface Props<I, F> {
  readonly field: List<I, F>
  readonly label: string
  /** What one row is called, in lower case. */
  readonly noun: string
  readonly disabled?: boolean | undefined
  readonly children: (row: F) => ReactNode
}

const isReadable = (value: unknown) =>
  Predicate.isString(value) && value !== "" && !Schema.is(Schema.UUID)(value)

const inWords = (rows: ReadonlyArray<unknown>) =>
  rows
    .map((row) =>
      Object.values(row ?? {})
        .filter(isReadable)
        .join(", "),
    )
    .join("\n")

/** A list of groups, which can be added to, reordered and removed from. */
export const RowsInput = <I, F>({
  field,
  label,
  noun,
  disabled,
  children,
}: Props<I, F>): ReactNode => {
  const { rows } = useList(field)
  const labelId = useId()
  const list = useRef<HTMLDivElement>(null)

  const change = (edit: () => void, focused: string) => {
    flushSync(edit)
    list.current?.querySelector<HTMLElement>(focused)?.focus()
  }
  const add = () =>
    change(field.appendBlank, ":scope > fieldset:last-of-type :is(input, select, textarea)")
  const remove = (index: number) => change(() => field.remove(index), ":scope > button")
  // A row that moves in the page loses the focus.
  const move = (from: number, to: number, button: HTMLElement) => {
    flushSync(() => field.move(from, Math.max(to, 0)))
    button.focus()
  }

  return (
    <div ref={list} role="group" aria-labelledby={labelId} className="col-span-full min-w-0">
      <p id={labelId} className={labelStyle}>
        {label}
      </p>
      {rows.map(({ key, fields }, index) => {
        const name = `${noun} ${index + 1}`
        return (
          <fieldset
            key={key}
            aria-label={String.capitalize(name)}
            disabled={disabled}
            className="mb-2 flex min-w-0 gap-x-2 rounded-lg border px-3 pt-3 max-sm:flex-col"
          >
            <div className="grid min-w-0 flex-1 grid-cols-[repeat(auto-fit,minmax(8rem,1fr))] gap-x-3">
              {children(fields)}
            </div>
            <div className="flex items-start justify-end *:px-2 max-sm:mb-2 sm:mt-7">
              <Button
                look="quiet"
                aria-label={`Move ${name} up`}
                aria-disabled={index === 0}
                onClick={({ currentTarget }) => move(index, index - 1, currentTarget)}
              >
                <ArrowUp />
              </Button>
              <Button
                look="quiet"
                aria-label={`Move ${name} down`}
                aria-disabled={index === rows.length - 1}
                onClick={({ currentTarget }) => move(index, index + 1, currentTarget)}
              >
                <ArrowDown />
              </Button>
              <Button look="quiet" aria-label={`Remove ${name}`} onClick={() => remove(index)}>
                <X />
              </Button>
            </div>
          </fieldset>
        )
      })}
      <Button disabled={disabled} onClick={add}>
        <Plus />
        Add {noun}
      </Button>
      <ListNotes list={field} describe={inWords} />
    </div>
  )
}
