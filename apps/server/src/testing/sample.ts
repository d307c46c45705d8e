import { Arbitrary, Array, FastCheck, type Schema } from "effect"
import { randomUUID } from "node:crypto"

let seed = 0

/** A generated value, new at each call. Override the fields that the test is about. */
export const sample = <A, I>(schema: Schema.Schema<A, I>): A =>
  Array.unsafeGet(
    FastCheck.sample(Arbitrary.make(schema), { numRuns: 1, seed: (seed += 1), unbiased: true }),
    0,
  )

/** Text for a field that must be unique: generated values can repeat. */
export const unique = (): string => randomUUID()
