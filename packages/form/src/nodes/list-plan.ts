import { Array, Boolean, Either, Match, Option, Predicate, type SchemaAST } from "effect"
import { hasRules, keywordsOf, layersOf } from "../schema/ast.ts"
import { shapeOf } from "./group.ts"
import { checkBranch } from "./issues.ts"
import { buildList, rowsIn } from "./list.ts"
import type { Plan } from "./node.ts"
import { say } from "../schema/sentences.ts"

interface Rows {
  readonly array: SchemaAST.TupleType
  readonly row: Plan
  readonly absence: Option.Option<null | undefined>
}

const isId = ({ ast }: Plan) => layersOf(ast).some((layer) => keywordsOf(layer).format === "uuid")

const kindOf = (row: Plan) =>
  Match.value({ shape: row.shape, isId: isId(row) }).pipe(
    Match.when({ shape: "choice" }, () => "options" as const),
    Match.when({ isId: true }, () => "ids" as const),
    Match.orElse(() => "rows" as const),
  )

/** An optional list is absent when it has no rows. One that needs a row starts with a blank one. */
export const listPlan = (ast: SchemaAST.AST, { array, row, absence }: Rows): Plan => {
  const of = kindOf(row)
  const ofOptions = of !== "rows"
  const needsRow = array.elements.length > 0 && Option.isNone(absence)
  const ruled = needsRow || hasRules(ast)
  const noRows = Option.getOrElse(absence, () => [])
  const encode = (held: unknown) =>
    Array.match(rowsIn(held), { onEmpty: () => noRows, onNonEmpty: Array.map(row.encode) })
  const checkRules = checkBranch(ast, encode, array)
  const blank = Boolean.match(needsRow && !ofOptions, {
    onTrue: () => [row.blank],
    onFalse: () => [],
  })
  const askForRow = Boolean.match(ofOptions, {
    onTrue: () => say("Choose at least one."),
    onFalse: () => say("Add at least one."),
  })
  return {
    ast,
    parts: { row },
    shape: shapeOf("list", ruled, { row }),
    blank,
    encode,
    hold: (encoded) =>
      Option.match(Option.liftPredicate(encoded, Predicate.isNotUndefined), {
        onNone: () => blank,
        onSome: (rows) => rowsIn(rows).map(row.hold),
      }),
    check: (held) =>
      Boolean.match(needsRow && rowsIn(held).length === 0, {
        onTrue: () => Either.left(askForRow),
        onFalse: () => checkRules(held),
      }),
    build: (place, initial) => buildList(place, initial, { row, ruled, of }),
  }
}
