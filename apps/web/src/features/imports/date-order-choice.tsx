import { DateOrder } from "@app/domain/features/imports/import-preview"
import { Option } from "effect"
import { type ReactNode, useId } from "react"

const labels: Record<DateOrder, string> = {
  dmy: "Day first: 04/05 is 4 May",
  mdy: "Month first: 04/05 is April 5",
}

interface DateOrderChoiceProps {
  readonly chosen: Option.Option<DateOrder>
  readonly onChoose: (order: DateOrder) => void
}

export const DateOrderChoice = ({ chosen, onChoose }: DateOrderChoiceProps): ReactNode => {
  const name = useId()
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium">How does this file write dates?</legend>
      <div className="flex flex-wrap gap-2">
        {DateOrder.literals.map((order) => (
          <label
            key={order}
            className="button cursor-pointer font-normal has-checked:border-accent has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              name={name}
              checked={Option.contains(chosen, order)}
              onChange={() => onChoose(order)}
              className="size-4"
            />
            {labels[order]}
          </label>
        ))}
      </div>
    </fieldset>
  )
}
