import type { Money } from "@app/domain/values/decimal"
import type { Field } from "@app/form"
import type { BigDecimal } from "effect"
import type { ReactNode } from "react"
import { TextInput } from "./text-input.tsx"
import type { Labelled, Maybe } from "./use-control.ts"

interface Props extends Labelled {
  /** Never a plain number, which can't hold 0.10 exactly. */
  readonly field: Field<string, Maybe<Money | BigDecimal.BigDecimal>>
}

export const MoneyInput = (props: Props): ReactNode => <TextInput {...props} type="decimal" />
