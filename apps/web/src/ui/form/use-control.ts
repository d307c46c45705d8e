import { type Field, useField } from "@app/form"
import { Option } from "effect"
import { useId } from "react"

export interface Labelled {
  readonly label: string
  readonly hint?: string
}

export interface Control<I> {
  readonly value: I
  readonly wiring: {
    readonly id: string
    readonly "aria-invalid": boolean
    readonly "aria-describedby": string
    readonly onBlur: () => void
  }
  readonly notes: {
    readonly id: string
    readonly error: Option.Option<string>
    readonly conflict: Option.Option<{ readonly mine: string; readonly theirs: string }>
    readonly keepMine: () => void
    readonly takeTheirs: () => void
  }
}

/** What every input needs from its field. `describe` puts a value into words for a conflict. */
export const useControl = <I>(field: Field<I>, describe: (value: I) => string): Control<I> => {
  const id = useId()
  const { value, error, conflict } = useField(field)
  return {
    value,
    wiring: {
      id,
      "aria-invalid": Option.isSome(error),
      "aria-describedby": `${id}-notes`,
      onBlur: field.blur,
    },
    notes: {
      id: `${id}-notes`,
      error,
      conflict: Option.map(conflict, (other) => ({
        mine: describe(value),
        theirs: describe(other),
      })),
      keepMine: field.keepMine,
      takeTheirs: field.takeTheirs,
    },
  }
}
