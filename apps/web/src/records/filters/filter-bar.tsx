import type { Condition } from "@app/domain/search/listing"
import { Boolean, Option, Record } from "effect"
import { ListFilter, X } from "lucide-react"
import { type ReactNode, useId, useState } from "react"
import { Button } from "../../ui/button.tsx"
import { OnDemand } from "../../ui/on-demand.tsx"
import { Popover } from "../../ui/popover.tsx"
import { Show } from "../../ui/show.tsx"
import { conditionParam, type ListParams } from "../list-params.ts"
import type { Controls } from "./filter-control.ts"

interface FilterBarProps<Filter, Field extends keyof Filter & string> {
  readonly controls: Controls<Filter, Field>
  readonly filter: Filter
  readonly accepts: (change: ListParams) => boolean
  readonly onChange: (change: ListParams) => void
}

const changeOf = (field: string, condition: Condition): ListParams =>
  Object.fromEntries([[`filter.${field}`, conditionParam(condition)]])

/** A button that adds a filter, and a chip for each that is set. */
export const FilterBar = <Filter, Field extends keyof Filter & string>(
  props: FilterBarProps<Filter, Field>,
): ReactNode => {
  const { controls, filter, accepts, onChange } = props
  const fields = Record.keys<Field, unknown>(controls)
  const buttonId = useId()
  const [open, setOpen] = useState(false)
  const [edited, setEdited] = useState(Option.none<Field>())
  const [refused, setRefused] = useState(false)

  const show = (field: Option.Option<Field>) => {
    setEdited(field)
    setRefused(false)
    setOpen(true)
  }
  const apply = (change: ListParams) => {
    setOpen(false)
    document.getElementById(buttonId)?.focus()
    onChange(change)
  }
  const applyIfAccepted = (change: ListParams) =>
    Boolean.match(accepts(change), { onTrue: () => apply(change), onFalse: () => setRefused(true) })

  const menu = () =>
    fields.map((field) => (
      <Button
        key={field}
        look="quiet"
        className="w-full justify-start font-normal text-ink"
        onClick={() => show(Option.some(field))}
      >
        {controls[field].label}
      </Button>
    ))

  const editor = (field: Field) => (
    <OnDemand key={field}>
      {controls[field].edit(filter[field], {
        label: controls[field].label,
        apply: (condition) => applyIfAccepted(changeOf(field, condition)),
      })}
    </OnDemand>
  )

  const chip = (field: Field) => (
    <span key={field} className="flex h-9 max-w-full rounded-lg bg-accent-soft text-accent">
      <button
        type="button"
        aria-haspopup="dialog"
        className="truncate rounded-lg pl-3"
        onClick={() => show(Option.some(field))}
      >
        {controls[field].label}:{" "}
        <span className="font-semibold">{controls[field].describe(filter[field])}</span>
      </button>
      <button
        type="button"
        aria-label={`Remove filter: ${controls[field].label}`}
        className="rounded-lg px-2.5 hover:text-ink"
        onClick={() => apply(changeOf(field, {}))}
      >
        <X />
      </button>
    </span>
  )

  return (
    <Show when={fields.length > 0}>
      <div>
        <Button
          id={buttonId}
          aria-haspopup="dialog"
          aria-expanded={open}
          onClick={() => show(Option.none())}
        >
          <ListFilter />
          Filter
        </Button>
        <Show when={open}>
          <Popover label="Filter" onClose={() => setOpen(false)}>
            {Option.match(edited, { onNone: menu, onSome: editor })}
            <Show when={refused}>
              <p role="alert" className="px-2 pb-2 text-danger">
                This field can't have such a value.
              </p>
            </Show>
          </Popover>
        </Show>
      </div>
      {fields.filter((field) => filter[field] !== undefined).map(chip)}
    </Show>
  )
}
