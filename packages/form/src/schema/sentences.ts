import { Array, Boolean, Match, Option, ParseResult, Predicate, SchemaAST } from "effect"
import { isAbsent } from "./ast.ts"
import { wanted } from "./rule-messages.ts"

export interface Issue {
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

type Annotated = Extract<ParseResult.ParseIssue, { readonly ast: unknown }> & {
  readonly ast: SchemaAST.Annotated
}

export const say = (message = "Check this value."): ReadonlyArray<Issue> => [{ path: [], message }]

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

/** Effect's own transformations write their messages for programmers. */
const ownText = ({ message }: ParseResult.Type) =>
  Option.getOrUndefined(
    Option.filter(Option.fromNullable(message), (text) => !text.startsWith("Unable to decode")),
  )

/** An optional value that breaks a rule is also "not null", which helps nobody. */
const wantsAbsence = (issue: ParseResult.ParseIssue) =>
  issue instanceof ParseResult.Type && isAbsent(issue.ast)

/**
 * Effect's formatters describe the schema where it has no message; this gives a plain sentence.
 * It leaves out what failed inside `except`. `rule` is the schema that a bare failure belongs to.
 */
export const sentences = (
  root: ParseResult.ParseIssue,
  except?: SchemaAST.AST,
  rule?: SchemaAST.AST,
): ReadonlyArray<Issue> => {
  const visit = (issue: ParseResult.ParseIssue) => sentences(issue, except)
  const wrapped = (issue: ParseResult.Refinement | ParseResult.Transformation, itself: boolean) =>
    annotated(issue, itself) ??
    Boolean.match(itself, {
      onTrue: () => sentences(issue.issue, except, issue.ast),
      onFalse: () => visit(issue.issue),
    })
  const parts = ({ ast, issues }: ParseResult.Composite) =>
    Boolean.match(ast === except, {
      onTrue: () => [],
      onFalse: () => Array.ensure(issues).filter(Predicate.not(wantsAbsence)).flatMap(visit),
    })
  return Match.valueTags(root, {
    Pointer: ({ path, issue }) =>
      visit(issue).map((inner) => ({ ...inner, path: [...Array.ensure(path), ...inner.path] })),
    Composite: (issue) => annotated(issue, issue.actual === null) ?? parts(issue),
    Refinement: (issue) => wrapped(issue, issue.kind === "Predicate"),
    Transformation: (issue) => wrapped(issue, issue.kind === "Transformation"),
    Type: (issue) =>
      annotated(issue, true) ?? say(ownText(issue) ?? wanted(rule ?? issue.ast, issue.actual)),
    Missing: () => say(),
    Unexpected: () => say(),
    Forbidden: () => say("A form can't run this asynchronous rule. Move it to useCheck."),
  })
}
