import { type Field, type List, useField, useList, useValues } from "@app/form"
import { Option, Predicate } from "effect"
import { type ReactNode, useId } from "react"

export interface Labelled {
  readonly label: string
  readonly hint?: string | undefined
  /** Stands after the error while there is one, such as a link to what is in the way. */
  readonly after?: ReactNode
  readonly disabled?: boolean | undefined
}

/** What a field decodes to, whether it is required or optional in any way. */
export type Maybe<A> = A | Option.Option<A> | null | undefined

interface Versions {
  readonly mine: string
  readonly theirs: string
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
    readonly conflict: Option.Option<Versions>
    readonly keepMine: () => void
    readonly takeTheirs: () => void
  }
}

const useWiring = (
  { blur, keepMine, takeTheirs }: Pick<Field<never>, "blur" | "keepMine" | "takeTheirs">,
  error: Option.Option<string>,
  conflict: Option.Option<Versions>,
) => {
  const id = useId()
  return {
    wiring: {
      id,
      "aria-invalid": Option.isSome(error),
      "aria-describedby": `${id}-notes`,
      onBlur: blur,
    },
    notes: { id: `${id}-notes`, error, conflict, keepMine, takeTheirs },
  }
}

const inLines = (values: ReadonlyArray<unknown>) =>
  values.filter(Predicate.isTruthy).map(String).join("\n")

/**
 * What every input needs from its field. `describe` puts a value into words for a conflict.
 * `explain` may reword the error, where the input knows better than the schema what is wrong.
 */
export const useControl = <I>(
  field: Field<I>,
  describe: (value: I) => string,
  explain?: (value: I) => string | undefined,
): Control<I> => {
  const { value, error, conflict, whole } = useField(field)
  const versions = Option.orElse(
    Option.map(whole, ({ mine, theirs }) => ({ mine: inLines(mine), theirs: inLines(theirs) })),
    () => Option.map(conflict, (other) => ({ mine: describe(value), theirs: describe(other) })),
  )
  const message = Option.map(error, (text) => explain?.(value) ?? text)
  return { value, ...useWiring(field, message, versions) }
}

/** The same for a list that is shown as one input. */
export const useListControl = <I>(
  list: List<I, unknown>,
  describe: (values: ReadonlyArray<I>) => string,
): Control<ReadonlyArray<I>> => {
  const [{ error, conflict }, value] = [useList(list), useValues(list)]
  const versions = Option.map(conflict, (other) => ({
    mine: describe(value),
    theirs: describe(other),
  }))
  return { value, ...useWiring(list, error, versions) }
}
