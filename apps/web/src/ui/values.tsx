import { Array, Option } from "effect"
import { Fragment, type ReactNode } from "react"
import type { Fact } from "./facts.tsx"

export const none = <span className="font-normal text-muted">None</span>

/** Makes the format of an optional field from that of its value. */
export const orNone =
  <A,>(format: (value: A) => ReactNode): ((value: Option.Option<A>) => ReactNode) =>
  (value) =>
    Option.match(value, { onNone: () => none, onSome: format })

/** Keeps its lines and indents, and takes a whole row among the facts. @public */
export const showLongText = (text: string): ReactNode => (
  <span data-wide className="whitespace-pre-wrap">
    {text}
  </span>
)

/** Several values on one line. @public */
export const showList = (values: ReadonlyArray<ReactNode>, between = ", "): ReactNode =>
  Array.match(values, {
    onEmpty: () => none,
    onNonEmpty: (some) =>
      Array.intersperse(some, between).map((value, index) => (
        <Fragment key={index}>{value}</Fragment>
      )),
  })

/** The values that tell a record from its neighbours, on one line. @public */
export const summaryOf = (facts: ReadonlyArray<Fact>): ReactNode =>
  showList(
    facts.map(({ label, value }) => (
      <>
        {label}: {value}
      </>
    )),
    " · ",
  )
