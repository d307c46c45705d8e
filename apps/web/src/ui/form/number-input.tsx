import type { Field } from "@app/form"
import type { Option } from "effect"
import type { ReactNode } from "react"
import { TextInput } from "./text-input.tsx"
import type { Labelled } from "./use-control.ts"

interface Props extends Labelled {
  readonly field: Field<string, number | Option.Option<number>>
}

/** Not type="number", which reports text that it can't read as empty. */
export const NumberInput = (props: Props): ReactNode => <TextInput {...props} type="decimal" />
