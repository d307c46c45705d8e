import { Array, Match, Option, Predicate, Record, SchemaAST } from "effect"

type AST = SchemaAST.AST

/** The encoded shape under a schema's refinements and transformations. */
export const baseOf: (ast: AST) => AST = Match.type<AST>().pipe(
  Match.tag("Refinement", "Transformation", ({ from }): AST => baseOf(from)),
  Match.tag("Suspend", ({ f }): AST => baseOf(f())),
  Match.orElse((ast) => ast),
)

/** The members of a schema's encoded side, each with its own rules. */
export const variantsOf = (ast: AST): ReadonlyArray<AST> => membersOf(baseOf(ast)) ?? [ast]

const membersOf: (base: AST) => ReadonlyArray<AST> | undefined = Match.type<AST>().pipe(
  Match.tag("Union", ({ types }) => types.flatMap(variantsOf)),
  Match.tag("Enums", ({ enums }) => enums.map(([, value]) => new SchemaAST.Literal(value))),
  Match.orElse(() => undefined),
)

const isNull = (ast: AST) => SchemaAST.isLiteral(ast) && ast.literal === null

export const isAbsent = (ast: AST): boolean => isNull(ast) || SchemaAST.isUndefinedKeyword(ast)

/** How a schema spells "no value", if it can. */
export const absenceOf = (variants: ReadonlyArray<AST>): Option.Option<null | undefined> =>
  Option.orElse(Option.as(Array.findFirst(variants, isNull), null), () =>
    Option.as(Array.findFirst(variants, SchemaAST.isUndefinedKeyword), undefined),
  )

const isClass = (ast: AST) => Option.isSome(SchemaAST.getSurrogateAnnotation(ast))

/** Whether a schema can fail when each of its parts passes. */
export const hasRules: (ast: AST) => boolean = Match.type<AST>().pipe(
  Match.tag("Refinement", () => true),
  Match.tag("Transformation", (ast): boolean => !isClass(ast) || hasRules(ast.from)),
  Match.tag("Union", ({ types }): boolean => types.some(hasRules)),
  Match.tag("Suspend", ({ f }): boolean => hasRules(f())),
  Match.orElse(() => false),
)

/** A schema and all that it wraps, on both sides, but not its fields or rows. */
export const layersOf = (ast: AST): ReadonlyArray<AST> => [ast, ...wrappedBy(ast).flatMap(layersOf)]

const wrappedBy: (ast: AST) => ReadonlyArray<AST> = Match.type<AST>().pipe(
  Match.tag("Refinement", ({ from }) => [from]),
  Match.tag("Transformation", ({ from, to }) => [from, to]),
  Match.tag("Union", ({ types }) => types),
  Match.tag("Declaration", ({ typeParameters }) => typeParameters),
  Match.orElse(() => []),
)

/** Whether a schema declares one of Effect's own types, such as `effect/Redacted`. */
export const declares = (ast: AST, name: string): boolean =>
  Option.exists(SchemaAST.getTypeConstructorAnnotation(ast), Predicate.isTagged(name))

/** What a rule says of itself for JSON Schema, such as its `maxLength`. */
export const keywordsOf = (ast: AST): Record.ReadonlyRecord<string, unknown> => ({
  ...Option.getOrUndefined(SchemaAST.getJSONSchemaAnnotation(ast)),
})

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
