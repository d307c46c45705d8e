import type { Decimal } from "@app/domain/values/decimal"
import type { Field } from "@app/form"
import { type BigDecimal, Boolean } from "effect"
import type { ReactNode } from "react"
import { TextInput } from "./text-input.tsx"
import type { Labelled, Maybe } from "./use-control.ts"

interface Props extends Labelled {
  readonly field: Field<string, Maybe<number | Decimal | BigDecimal.BigDecimal>>
  /** Asks a phone for a keyboard of digits alone. */
  readonly whole?: boolean
  readonly placeholder?: string
}

/** Not type="number", which reports text that it can't read as empty. */
export const NumberInput = ({ whole = false, ...props }: Props): ReactNode => (
  <TextInput
    {...props}
    type={Boolean.match(whole, {
      onTrue: () => "whole" as const,
      onFalse: () => "decimal" as const,
    })}
  />
)
