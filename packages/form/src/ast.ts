import { Array, Match, Option, Predicate, SchemaAST } from "effect"
import type { Primitive } from "./handles.ts"

type AST = SchemaAST.AST

/** The encoded shape under a schema's refinements and transformations. */
export const baseOf: (ast: AST) => AST = Match.type<AST>().pipe(
  Match.tag("Refinement", "Transformation", ({ from }): AST => baseOf(from)),
  Match.orElse((ast) => ast),
)

const isClass = (ast: AST) => Option.isSome(SchemaAST.getSurrogateAnnotation(ast))

/** Whether a schema can fail when each of its parts passes. */
export const hasRules: (ast: AST) => boolean = Match.type<AST>().pipe(
  Match.tag("Refinement", () => true),
  Match.tag("Transformation", (ast): boolean => !isClass(ast) || hasRules(ast.from)),
  Match.orElse(() => false),
)

const isPrimitive = (value: unknown): value is Primitive =>
  Predicate.isString(value) || Predicate.isBoolean(value) || Predicate.isNull(value)

/** A choice starts unselected when it can. */
const firstChoice = (choices: ReadonlyArray<Primitive>): Option.Option<Primitive> =>
  Array.findFirst(choices, Predicate.isNull).pipe(Option.orElse(() => Array.head(choices)))

/** What an untouched input holds, or `None` when no single input can hold this schema. */
export const blankInput: (ast: AST) => Option.Option<Primitive> = Match.type<AST>().pipe(
  Match.withReturnType<Option.Option<Primitive>>(),
  Match.tag("StringKeyword", () => Option.some("")),
  Match.tag("BooleanKeyword", () => Option.some(false)),
  Match.tag("Literal", ({ literal }) => Option.liftPredicate(literal, isPrimitive)),
  Match.tag("Union", ({ types }) => Option.flatMap(Option.all(types.map(blankInput)), firstChoice)),
  Match.tag("Refinement", "Transformation", ({ from }) => blankInput(from)),
  Match.orElse(() => Option.none()),
)

export const membersOf: (ast: AST) => ReadonlyArray<AST> = Match.type<AST>().pipe(
  Match.tag("Union", ({ types }): ReadonlyArray<AST> => types.flatMap(membersOf)),
  Match.orElse((ast) => [ast]),
)

export const isNull = (ast: AST): boolean => SchemaAST.isLiteral(ast) && ast.literal === null

export const tagOf = (member: AST): Option.Option<string> =>
  Option.liftPredicate(baseOf(member), SchemaAST.isTypeLiteral).pipe(
    Option.flatMap(({ propertySignatures }) =>
      Array.findFirst(propertySignatures, ({ name }) => name === "_tag"),
    ),
    Option.map(({ type }) => type),
    Option.filter(SchemaAST.isLiteral),
    Option.map(({ literal }) => literal),
    Option.filter(Predicate.isString),
  )
