import type { CalendarDate } from "@app/domain/values/calendar-date"
import type { Decimal, Money } from "@app/domain/values/decimal"
import { Array, Option } from "effect"
import { lazy } from "react"
import { formatDate, formatDecimal, formatNumber } from "../../ui/format.ts"
import type { Between, FilterControl } from "./filter-control.ts"
import type { Ends } from "./range-editor.tsx"

const RangeEditor = lazy(() => import("./range-editor.tsx"))

interface Scale<Value> {
  readonly type: "date" | "number"
  readonly format: (value: Value) => string
  /** For values that aren't typed as they are sent. */
  readonly toInput?: (value: Value) => string
  readonly fromInputs?: (ends: Ends) => Ends
}

const wordsFor = (from: Array<string>, to: Array<string>) =>
  Array.head([
    ...Array.zipWith(from, to, (low, high) => Array.dedupe([low, high]).join(" to ")),
    ...from.map((low) => `from ${low}`),
    ...to.map((high) => `up to ${high}`),
  ]).pipe(Option.getOrNull)

export const rangeFilter = <Value extends string | number>(
  label: string,
  { type, format, toInput = String, fromInputs = (ends) => ends }: Scale<Value>,
): FilterControl<Between<Value>> => {
  const each = (end: Value | undefined, show: (value: Value) => string) =>
    Array.fromNullable(end).map(show)
  return {
    label,
    describe: (range) => wordsFor(each(range?.from, format), each(range?.to, format)),
    edit: (range, { apply }) => (
      <RangeEditor
        label={label}
        type={type}
        ends={{ from: each(range?.from, toInput).join(), to: each(range?.to, toInput).join() }}
        apply={(ends) => apply(fromInputs(ends))}
      />
    ),
  }
}

/** @public */
export const dateFilter = (label: string): FilterControl<Between<CalendarDate>> =>
  rangeFilter<CalendarDate>(label, { type: "date", format: formatDate })

/** @public */
export const numberFilter = (label: string): FilterControl<Between<number>> =>
  rangeFilter(label, { type: "number", format: formatNumber })

/** @public */
export const decimalFilter = (label: string): FilterControl<Between<Decimal | Money>> =>
  rangeFilter<Decimal | Money>(label, { type: "number", format: formatDecimal })
