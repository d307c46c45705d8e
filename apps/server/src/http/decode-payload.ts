import { InvalidPayloadError } from "@app/domain/calls/request-errors"
import { Array, Effect, ParseResult, Schema } from "effect"

/** One problem per field, and no more than anyone would read. */
export const problemsIn = (issue: ParseResult.ParseIssue): InvalidPayloadError["problems"] =>
  Array.dedupeAdjacentWith(
    ParseResult.ArrayFormatter.formatIssueSync(issue).map(({ path, message }) => ({
      field: path.join("."),
      // A message about a value of the wrong type quotes that value, however long.
      message: message.slice(0, 200),
    })),
    (one, next) => one.field === next.field,
  ).slice(0, 20)

export const listProblems = (problems: InvalidPayloadError["problems"]): string =>
  problems.map(({ field, message }) => `${field}: ${message}`).join("\n")

export const decodePayload = <A, I>(
  schema: Schema.Schema<A, I>,
): ((payload: unknown) => Effect.Effect<A, InvalidPayloadError>) => {
  const decode = Schema.decodeUnknown(schema, { errors: "all" })
  return (payload) =>
    Effect.catchTag(decode(payload), "ParseError", ({ issue }) => {
      const problems = problemsIn(issue)
      return new InvalidPayloadError({ problems, message: listProblems(problems) })
    })
}
