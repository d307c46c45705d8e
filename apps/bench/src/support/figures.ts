import { Array, Boolean, Order } from "effect"

export const median = (values: ReadonlyArray<number>): number =>
  Array.sort(values, Order.number)[Math.floor(values.length / 2)] ?? NaN

export const rounded = (value: number): number => Number(value.toPrecision(3))

const verdict = Boolean.match({ onTrue: () => "met", onFalse: () => "MISSED" })

/** A row for `Console.table`: a figure beside the most that it may be. */
export const target = (value: number, limit: number): object => ({
  value: rounded(value),
  "at most": limit,
  verdict: verdict(value <= limit),
})

export const atLeast = (value: number, limit: number): object => ({
  value: rounded(value),
  "at least": limit,
  verdict: verdict(value >= limit),
})

/** Tables for `Console.table`, by their titles. */
export type Report = Record<string, object>
