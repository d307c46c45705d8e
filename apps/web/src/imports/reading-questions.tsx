import { AmbiguousDatesError, AmbiguousNumbersError } from "@app/domain/imports/file-errors"
import type { FileOptions } from "@app/domain/imports/file-url-params"
import { Option, Schema } from "effect"
import type { ReactNode } from "react"
import { Show } from "../ui/show.tsx"
import { Question } from "./question.tsx"
import type { Upload } from "./upload-atoms.ts"

const dateOrders = [
  { value: "dmy", label: "Day first: 04/05 is 4 May" },
  { value: "mdy", label: "Month first: 04/05 is April 5" },
] as const

const decimalMarks = [
  { value: "point", label: "Decimal point: 1,234.50" },
  { value: "comma", label: "Decimal comma: 1.234,50" },
] as const

interface Props {
  readonly upload: Upload
  /** Why the file was last refused. */
  readonly error: Option.Option<unknown>
  readonly onAnswer: (change: Partial<FileOptions>) => void
}

/** A question stays once it is answered, so that the answer can be changed. */
export const ReadingQuestions = ({
  upload: { options, encodings },
  error,
  onAnswer,
}: Props): ReactNode => (
  <>
    <Show when={encodings.length > 0}>
      <Question
        legend="Which of these is spelled right?"
        answers={encodings.map(({ encoding, names }) => ({
          value: encoding,
          label: names.join(", "),
        }))}
        chosen={Option.fromNullable(options.encoding)}
        // Headers are spelled anew too, so what was mapped by them no longer holds.
        onChoose={(encoding) => onAnswer({ encoding, map: [] })}
      />
    </Show>
    <Show
      when={
        Option.exists(error, Schema.is(AmbiguousDatesError)) || Option.isSome(options.dateOrder)
      }
    >
      <Question
        legend="How does this file write dates?"
        answers={dateOrders}
        chosen={options.dateOrder}
        onChoose={(order) => onAnswer({ dateOrder: Option.some(order) })}
      />
    </Show>
    <Show
      when={
        Option.exists(error, Schema.is(AmbiguousNumbersError)) || options.decimalMark !== undefined
      }
    >
      <Question
        legend="How does this file write numbers?"
        answers={decimalMarks}
        chosen={Option.fromNullable(options.decimalMark)}
        onChoose={(decimalMark) => onAnswer({ decimalMark })}
      />
    </Show>
  </>
)
