import { Arbitrary, Array, FastCheck, Iterable, type Schema } from "effect"
import { randomUUID } from "node:crypto"

let seed = 0

/** A generated value, new at each call. Override the fields that the test is about. */
export const sample = <A, I>(schema: Schema.Schema<A, I>): A =>
  Array.unsafeGet(
    FastCheck.sample(Arbitrary.make(schema), { numRuns: 1, seed: (seed += 1), unbiased: true }),
    0,
  )

const fold = (value: string | number) => String(value).toLowerCase()

const used = new Set<string>()

/**
 * A generated value that no earlier call has given, in any case, for a field that must be unique.
 * @public
 */
export const distinct = <A extends string | number, I>(schema: Schema.Schema<A, I>): A => {
  const values = Iterable.makeBy(() => sample(schema))
  const value = Iterable.unsafeHead(Iterable.filter(values, (it) => !used.has(fold(it))))
  used.add(fold(value))
  return value
}

/** Text for a field that must be unique: generated values can repeat. */
export const unique = (): string => randomUUID()
