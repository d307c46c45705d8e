import { Boolean, Either, ParseResult, Schema, type SchemaAST } from "effect"
import { baseOf, hasRules } from "./ast.ts"
import { type Issue, sentences } from "./sentences.ts"
import { derive, type Get } from "./store.ts"

export type Issues = (get: Get) => ReadonlyArray<Issue>

// One array for "no issues", so that a rule that keeps passing wakes no field.
const none: ReadonlyArray<Issue> = []

export const noIssues: Issues = () => none

/** Adds the issues of a branch's own rules. A branch with no rules is never read. */
export const withOwnIssues = (
  inherited: Issues,
  ast: SchemaAST.AST,
  read: (get: Get) => unknown,
): Issues =>
  Boolean.match(hasRules(ast), {
    onFalse: () => inherited,
    onTrue: (): Issues => {
      const decode = ParseResult.decodeUnknownEither(Schema.make(ast), { errors: "all" })
      const own = derive((get) =>
        Either.match(decode(read(get)), {
          onLeft: (issue) => sentences(issue, baseOf(ast)),
          onRight: () => none,
        }),
      )
      return (get) => [...get(own), ...inherited(get)]
    },
  })

/** The issues whose first key a child claims, with that key taken off. */
export const claimed =
  (issues: Issues, claims: (key: PropertyKey | undefined, get: Get) => boolean): Issues =>
  (get) =>
    issues(get)
      .filter(({ path }) => claims(path[0], get))
      .map(({ path, message }) => ({ path: path.slice(1), message }))
