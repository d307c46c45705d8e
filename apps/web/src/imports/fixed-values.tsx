import type { FileOptions } from "@app/domain/imports/file-url-params"
import { X } from "lucide-react"
import { type ReactNode, type SyntheticEvent, useId, useState } from "react"
import { Button } from "../ui/button.tsx"
import { boxStyle, labelStyle } from "../ui/form/frame.tsx"
import { FieldOptions, labelOf, type Fields } from "./field-options.tsx"

type Values = NonNullable<FileOptions["set"]>

interface Props {
  readonly fields: Fields
  readonly values: Values
  readonly onChange: (values: Values) => void
}

export const FixedValues = ({ fields, values, onChange }: Props): ReactNode => {
  const id = useId()
  const [field, setField] = useState(fields.find(({ name }) => name !== "id")?.name ?? "")
  const [value, setValue] = useState("")
  const without = (dropped: string) => values.filter((it) => it.field !== dropped)
  const add = (event: SyntheticEvent) => {
    event.preventDefault()
    onChange([...without(field), { field, value }])
    setValue("")
  }
  return (
    <details className="border-t pt-4">
      <summary className="cursor-pointer font-medium">Give a value to rows that lack one</summary>
      <form onSubmit={add} className="mt-3 flex flex-wrap items-end gap-3">
        <div className="min-w-40 flex-1">
          <label htmlFor={`${id}-field`} className={labelStyle}>
            Field
          </label>
          <select
            id={`${id}-field`}
            value={field}
            onChange={({ target }) => setField(target.value)}
            className={boxStyle}
          >
            <FieldOptions fields={fields} />
          </select>
        </div>
        <div className="min-w-40 flex-1">
          <label htmlFor={`${id}-value`} className={labelStyle}>
            Value
          </label>
          <input
            id={`${id}-value`}
            required
            maxLength={200}
            list={`${id}-list`}
            value={value}
            onChange={({ target }) => setValue(target.value)}
            className={boxStyle}
          />
          <datalist id={`${id}-list`}>
            {fields
              .find(({ name }) => name === field)
              ?.options.map((it) => (
                <option key={it} value={it} />
              ))}
          </datalist>
        </div>
        <Button type="submit" className="h-10">
          Add value
        </Button>
      </form>
      <div className="mt-3 flex flex-wrap gap-2 empty:hidden">
        {values.map((it) => (
          <Button key={it.field} className="max-w-full" onClick={() => onChange(without(it.field))}>
            <span className="sr-only">Remove</span>
            <span className="truncate">
              {labelOf(fields, it.field)}: {it.value}
            </span>
            <X />
          </Button>
        ))}
      </div>
    </details>
  )
}
