import { Either, ParseResult, type Schema } from "effect"

/** The decoded value, or the sentence that a user would be shown. */
export const verdictOn = <A, I>(schema: Schema.Schema<A, I>, input: unknown): A | string =>
  ParseResult.decodeUnknownEither(schema)(input).pipe(
    Either.getOrElse((issue) =>
      ParseResult.ArrayFormatter.formatIssueSync(issue)
        .map(({ message }) => message)
        .join(),
    ),
  )
