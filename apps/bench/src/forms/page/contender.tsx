import { Array, MutableRef, Record } from "effect"
import type { ComponentProps, ReactNode } from "react"

/** Builds the schema for this many groups of ten fields, and returns the form's component. */
export type Contender = (groups: number) => () => ReactNode

export const required = "Fill this in."
export const tooLong = "Use at most 200 characters."

export const fieldNames = Array.makeBy(10, (index) => `field${String(index)}`)

export const groupNames = (groups: number): ReadonlyArray<string> =>
  Array.makeBy(groups, (index) => `group${String(index)}`)

export const fill = <A,>(names: ReadonlyArray<string>, value: () => A): Record<string, A> =>
  Record.fromIterableWith(names, (name) => [name, value()])

export const initialValues = (groups: number): Record<string, Record<string, string>> =>
  fill(groupNames(groups), () => fill(fieldNames, () => "text"))

export const renders = MutableRef.make(0)

interface Props extends ComponentProps<"input"> {
  readonly label: string
  readonly error: string | undefined
}

/** Every contender renders this same markup. */
export const Input = ({ label, error, ...input }: Props): ReactNode => {
  MutableRef.increment(renders)
  return (
    <label>
      {label}
      <input {...input} aria-invalid={error !== undefined} />
      <span>{error}</span>
    </label>
  )
}
