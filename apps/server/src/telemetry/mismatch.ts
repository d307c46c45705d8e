import { Effect, ParseResult } from "effect"
import { dual } from "effect/Function"

type Parsed<A> = Effect.Effect<A, ParseResult.ParseIssue>

/** Data of our own that fails its schema is a bug. The defect names the fields, never the values. */
export const dieOfMismatch: {
  (subject: string): <A>(parsed: Parsed<A>) => Effect.Effect<A>
  <A>(parsed: Parsed<A>, subject: string): Effect.Effect<A>
} = dual(2, <A>(parsed: Parsed<A>, subject: string) =>
  Effect.orDieWith(parsed, (issue) => {
    const fields = ParseResult.ArrayFormatter.formatIssueSync(issue).map(({ path }) =>
      path.join("."),
    )
    return new Error(`${subject} doesn't fit its schema at: ${fields.join(", ")}`)
  }),
)
