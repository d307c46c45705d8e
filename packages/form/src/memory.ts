import { Match, Predicate, Record } from "effect"
import type { Plan } from "./node.ts"

/** What a form holds, and what it started from. The two show which fields were edited. */
export interface Memory {
  readonly saved: unknown
  readonly value: unknown
}

/** `known`, with what it lacks taken from `fresh`. */
const complete = (known: unknown, fresh: unknown): unknown =>
  Match.value({ known, fresh }).pipe(
    Match.when({ known: Predicate.isUndefined }, () => fresh),
    Match.when({ known: isPlain, fresh: isPlain }, (both) =>
      Record.union(both.known, both.fresh, complete),
    ),
    Match.orElse(() => known),
  )

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Predicate.isRecord(value) && !(value instanceof File)

/** Fits what another version of a form held to this one. A field that it lacks starts as usual. */
export const recall = (plan: Plan, { saved, value }: Memory, initial: unknown): Memory => ({
  saved: plan.hold(complete(saved, initial)),
  value: plan.hold(complete(value, initial)),
})
