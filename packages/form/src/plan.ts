import { Array, Either, identity, Match, Option, Record, type Schema, type SchemaAST } from "effect"
import { baseOf, blankInput, isNull, membersOf, tagOf } from "./ast.ts"
import { UnsupportedSchemaError } from "./errors.ts"
import { groupPlan } from "./group.ts"
import { leafPlan } from "./leaf.ts"
import { listPlan } from "./list.ts"
import type { Plan } from "./node.ts"
import { unionPlan } from "./union.ts"
import { asEncoded, orThrow } from "./unsafe.ts"

type AST = SchemaAST.AST
type Planned<A = Plan> = Either.Either<A, UnsupportedSchemaError>

const unsupported = (field: string, reason: string) =>
  Either.left(
    new UnsupportedSchemaError({ field, message: `A form can't hold ${field}: ${reason}.` }),
  )

const demand = (holds: boolean, field: string, reason: string): Planned<unknown> =>
  Either.liftPredicate(holds, identity, identity).pipe(
    Either.orElse(() => unsupported(field, reason)),
  )

const planGroup = (ast: AST, struct: SchemaAST.TypeLiteral, field: string): Planned =>
  demand(struct.indexSignatures.length === 0, field, "use an array instead of a record").pipe(
    Either.flatMap(() =>
      Either.all(
        Record.fromIterableWith(struct.propertySignatures, ({ name, type, isOptional }) => {
          const child = `${field}.${String(name)}`
          const required = demand(!isOptional, child, "use optionalText instead of an optional key")
          return [String(name), Either.flatMap(required, () => plan(type, child))]
        }),
      ),
    ),
    Either.map((plans) => groupPlan(ast, plans)),
  )

const planList = (ast: AST, { elements, rest }: SchemaAST.TupleType, field: string): Planned =>
  Array.head(rest).pipe(
    Option.filter(() => elements.length + rest.length === 1),
    Option.match({
      onNone: () => unsupported(field, "use a struct or an array instead of a tuple"),
      onSome: ({ type }) => Either.map(plan(type, `${field}[]`), (item) => listPlan(ast, item)),
    }),
  )

const planUnion = (ast: AST, union: SchemaAST.Union, field: string): Planned => {
  const types = membersOf(union)
  const choices = types.filter((type) => !isNull(type))
  const tagged = Record.fromEntries(
    Array.filterMap(choices, (type) => Option.map(tagOf(type), (tag) => [tag, type] as const)),
  )
  return demand(
    Record.size(tagged) === choices.length,
    field,
    "give each member its own _tag",
  ).pipe(
    Either.flatMap(() =>
      Either.all(Record.map(tagged, (type, tag) => plan(type, `${field}.${tag}`))),
    ),
    Either.map((plans) => {
      const blanks = [
        ...types.filter(isNull).map(() => null),
        ...Record.values(plans).map(({ blank }) => blank),
      ]
      return unionPlan(ast, plans, blanks[0])
    }),
  )
}

const planBranch = (ast: AST, field: string): Planned =>
  Match.value(baseOf(ast)).pipe(
    Match.tag("TypeLiteral", (struct) => planGroup(ast, struct, field)),
    Match.tag("TupleType", (tuple) => planList(ast, tuple, field)),
    Match.tag("Union", (union) => planUnion(ast, union, field)),
    Match.tag("NumberKeyword", () => unsupported(field, "use numberText to hold a number as text")),
    Match.orElse(() => unsupported(field, "no input holds its encoded type")),
  )

const plan = (ast: AST, field: string): Planned =>
  Option.match(blankInput(ast), {
    onSome: (blank) => Either.right(leafPlan(ast, blank)),
    onNone: () => planBranch(ast, field),
  })

/** An unsupported schema is a bug, so this throws. It sees into empty arrays and every member. */
export const planOf = <A, I>(schema: Schema.Schema<A, I>): Plan =>
  orThrow(plan(schema.ast, "fields"))

/** A value with nothing filled in: empty text, unticked boxes, no rows and no choices made. */
export const blank = <A, I>(schema: Schema.Schema<A, I>): I =>
  asEncoded(schema, planOf(schema).blank)
