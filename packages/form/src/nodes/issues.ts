import { Boolean, Either, ParseResult, Schema, type SchemaAST } from "effect"
import { constVoid } from "effect/Function"
import { baseOf } from "../schema/ast.ts"
import type { Issues, Place, Plan } from "./node.ts"
import { type Issue, sentences } from "../schema/sentences.ts"
import { derive, type Get } from "./store.ts"

// One array for "no issues", so that a rule that keeps passing wakes no field.
const none: ReadonlyArray<Issue> = []

export const noIssues: Issues = () => none

/** A branch's own rules. What fails inside `parts` is theirs to report. */
export const checkBranch =
  (ast: SchemaAST.AST, encode: Plan["encode"], parts = baseOf(ast)): Plan["check"] =>
  (held) =>
    ParseResult.decodeUnknownEither(Schema.make(ast), { errors: "all" })(encode(held)).pipe(
      Either.mapBoth({ onLeft: (issue) => sentences(issue, parts), onRight: constVoid }),
    )

/** Adds the issues of a branch's own rules. A branch with no rules is never read. */
export const withOwnIssues = (
  { plan, issues: inherited }: Place,
  hasRules: boolean,
  read: (get: Get) => unknown,
): Issues =>
  Boolean.match(hasRules, {
    onFalse: () => inherited,
    onTrue: (): Issues => {
      const own = derive((get) =>
        Either.getOrElse(Either.flip(plan(get).check(read(get))), () => none),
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
