import { Option } from "effect"
import { type ReactNode, useId } from "react"

interface QuestionProps<A> {
  readonly legend: string
  readonly answers: ReadonlyArray<{ readonly value: A; readonly label: ReactNode }>
  readonly chosen: Option.Option<A>
  readonly onChoose: (value: A) => void
}

export const Question = <A,>({
  legend,
  answers,
  chosen,
  onChoose,
}: QuestionProps<A>): ReactNode => {
  const name = useId()
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium">{legend}</legend>
      <div className="flex flex-wrap gap-2">
        {answers.map(({ value, label }, index) => (
          <label
            key={index}
            className="button h-auto min-h-9 max-w-full shrink cursor-pointer py-1.5 font-normal whitespace-normal has-checked:border-accent has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              name={name}
              checked={Option.contains(chosen, value)}
              onChange={() => onChoose(value)}
              className="size-4 shrink-0"
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  )
}
