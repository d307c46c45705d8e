import { Effect, ParseResult } from "effect"

/** Data of our own that fails its schema is a bug. The defect names the fields, never the values. */
export const dieOfMismatch =
  (subject: string) =>
  <A>(parsed: Effect.Effect<A, ParseResult.ParseIssue>): Effect.Effect<A> =>
    Effect.orDieWith(parsed, (issue) => {
      const fields = ParseResult.ArrayFormatter.formatIssueSync(issue).map(({ path }) =>
        path.join("."),
      )
      return new Error(`${subject} doesn't fit its schema at: ${fields.join(", ")}`)
    })
