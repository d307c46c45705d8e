import { Option, Predicate, Record } from "effect"
import type { Value } from "./handles.ts"
import { asRecord } from "./unsafe.ts"

const asValue = Option.liftPredicate((handle: unknown): handle is Value<unknown> =>
  Predicate.isFunction(asRecord(handle).set),
)

const copyHandle = (from: unknown, to: unknown): void =>
  Option.match(Option.all([asValue(from), asValue(to)]), {
    onSome: ([source, target]) => target.set(source.get()),
    onNone: () =>
      Record.toEntries(asRecord(from)).forEach(([key, child]) =>
        copyHandle(child, asRecord(to)[key]),
      ),
  })

/** Copies what one handle or group holds into another that has at least the same fields. */
export const copy: <F extends object>(handles: {
  readonly from: F
  readonly to: NoInfer<F>
}) => void = ({ from, to }) => copyHandle(from, to)
