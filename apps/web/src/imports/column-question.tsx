import type { ColumnChoice } from "@app/domain/imports/file-errors"
import type { ColumnUse } from "@app/domain/imports/columns"
import { Option } from "effect"
import type { ReactNode } from "react"
import { Button } from "../ui/button.tsx"
import { Notice } from "../ui/notice.tsx"
import { Show } from "../ui/show.tsx"
import { labelOf, type Fields } from "./field-options.tsx"

interface Props {
  readonly fields: Fields
  readonly choice: ColumnChoice
  readonly onChoose: (choice: ColumnUse) => void
}

const fewEnoughForButtons = 3

export const ColumnQuestion = ({
  fields,
  choice: { field, headers },
  onChoose,
}: Props): ReactNode => {
  const buttons = headers.map((header) => (
    <Button
      key={header}
      className="max-w-full"
      onClick={() => onChoose({ header, field: Option.some(field) })}
    >
      <span className="truncate">Use {header}</span>
    </Button>
  ))
  return (
    <Notice
      tone="warning"
      action={<Show when={headers.length <= fewEnoughForButtons}>{buttons}</Show>}
    >
      Which column holds <b>{labelOf(fields, field)}</b>? Choose it below, or give all rows one
      value.
    </Notice>
  )
}
