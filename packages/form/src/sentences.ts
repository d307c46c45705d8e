import { Array, Match, Option, type ParseResult, Predicate, SchemaAST } from "effect"

export interface Issue {
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

type Annotated = Extract<ParseResult.ParseIssue, { readonly ast: unknown }> & {
  readonly ast: SchemaAST.Annotated
}

const say = (message = "Check this value."): ReadonlyArray<Issue> => [{ path: [], message }]

const readAnnotation = Match.type<ReturnType<SchemaAST.MessageAnnotation>>().pipe(
  Match.when(Predicate.isString, (message) => ({ message, override: false })),
  Match.when({ message: Predicate.isString }, ({ message, override }) => ({ message, override })),
  Match.option,
)

/** As in Effect, a schema's message covers the failures of its parts only with `override`. */
const annotated = (issue: Annotated, failedItself: boolean) =>
  SchemaAST.getMessageAnnotation(issue.ast).pipe(
    Option.flatMap((annotation) => readAnnotation(annotation(issue))),
    Option.filter(({ override }) => failedItself || override),
    Option.map(({ message }) => say(message)),
    Option.getOrUndefined,
  )

/**
 * Effect's formatters describe the schema where it has no message; this gives a plain sentence.
 * It leaves out what failed inside `except`.
 */
export const sentences = (
  root: ParseResult.ParseIssue,
  except?: SchemaAST.AST,
): ReadonlyArray<Issue> => {
  const visit = (issue: ParseResult.ParseIssue) => sentences(issue, except)
  return Match.valueTags(root, {
    Pointer: ({ path, issue }) =>
      visit(issue).map((inner) => ({ ...inner, path: [...Array.ensure(path), ...inner.path] })),
    Composite: (issue) =>
      annotated(issue, false) ??
      Array.ensure(issue.issues)
        .filter(() => issue.ast !== except)
        .flatMap(visit),
    Refinement: (issue) => annotated(issue, issue.kind === "Predicate") ?? visit(issue.issue),
    Transformation: (issue) =>
      annotated(issue, issue.kind === "Transformation") ?? visit(issue.issue),
    Type: (issue) => annotated(issue, true) ?? say(issue.message),
    Missing: () => say(),
    Unexpected: () => say(),
    Forbidden: () => say(),
  })
}
