import { Option, Predicate, Record } from "effect"
import type { Handles, Value } from "./handles.ts"
import { asRecord } from "../unsafe.ts"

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

/** `To` without the fields that `From` lacks. A handle in it must decode to the same type. */
type Overlap<From, To> = To extends { readonly set: (value: never) => void }
  ? To
  : { readonly [K in keyof From & keyof To]: Overlap<From[K], To[K]> }

/** Copies what one handle or group holds into another that has at least the same fields. */
export const copy: <From extends Handles, To extends From = From>(handles: {
  readonly from: From & NoInfer<Overlap<From, To>>
  readonly to: To
}) => void = ({ from, to }) => copyHandle(from, to)
