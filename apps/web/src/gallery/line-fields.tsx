import { blank, type Fields, useList } from "@app/form"
import { Plus, X } from "lucide-react"
import type { ReactNode } from "react"
import { Button } from "../ui/button.tsx"
import { FieldSection } from "../ui/field-section.tsx"
import { ListNotes } from "../ui/form/list-notes.tsx"
import { MoneyInput } from "../ui/form/money-input.tsx"
import { NumberInput } from "../ui/form/number-input.tsx"
import { TextInput } from "../ui/form/text-input.tsx"
import { type Invoice, Line } from "./invoice.ts"

interface Props {
  readonly lines: Fields<typeof Invoice>["lines"]
  readonly disabled: boolean
}

export const LineFields = ({ lines, disabled }: Props): ReactNode => (
  <FieldSection
    title="Lines"
    action={
      <Button disabled={disabled} onClick={() => lines.append(blank(Line))}>
        <Plus />
        Add a line
      </Button>
    }
  >
    {useList(lines).rows.map(({ key, fields }, index) => (
      <div key={key} className="col-span-full grid gap-x-3 @lg:grid-cols-[2fr_1fr_1fr_auto]">
        <TextInput field={fields.item} label="Item" disabled={disabled} />
        <NumberInput field={fields.quantity} label="Quantity" whole disabled={disabled} />
        <MoneyInput field={fields.price} label="Price" disabled={disabled} />
        <Button
          look="quiet"
          className="self-start @lg:mt-7"
          aria-label={`Remove line ${index + 1}`}
          disabled={disabled}
          onClick={() => lines.remove(index)}
        >
          <X />
        </Button>
      </div>
    ))}
    <ListNotes list={lines} describe={(rows) => rows.map(({ item }) => item).join(", ")} />
  </FieldSection>
)
