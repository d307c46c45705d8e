import { Match, Option, Schema, SchemaAST, Struct } from "effect"

type AST = SchemaAST.AST

const StoredAs = Symbol.for("@App/StoredAs")

/**
 * Names what `stored` reads in place of a schema. It is for those that `stored` can't see through:
 * one that tidies its input, and a `filterEffect`.
 */
export const storedAs = (schema: { readonly ast: AST }): { readonly [StoredAs]: AST } => ({
  [StoredAs]: schema.ast,
})

const withoutFilters: (ast: AST) => AST = Match.type<AST>().pipe(
  Match.withReturnType<AST>(),
  Match.tags({
    Refinement: ({ from, annotations }) =>
      SchemaAST.annotations(
        withoutRules(from),
        Struct.pick(annotations, SchemaAST.ArbitraryAnnotationId),
      ),
    Transformation: ({ from, to, transformation, annotations }) =>
      new SchemaAST.Transformation(
        withoutRules(from),
        withoutRules(to),
        transformation,
        annotations,
      ),
    Declaration: ({ typeParameters, decodeUnknown, encodeUnknown, annotations }) =>
      new SchemaAST.Declaration(
        typeParameters.map(withoutRules),
        decodeUnknown,
        encodeUnknown,
        annotations,
      ),
    TypeLiteral: ({ propertySignatures, indexSignatures, annotations }) =>
      new SchemaAST.TypeLiteral(
        propertySignatures.map(
          ({ name, type, isOptional, isReadonly }) =>
            new SchemaAST.PropertySignature(name, withoutRules(type), isOptional, isReadonly),
        ),
        indexSignatures,
        annotations,
      ),
    TupleType: ({ elements, rest, isReadonly, annotations }) =>
      new SchemaAST.TupleType(
        elements,
        rest.map(({ type }) => new SchemaAST.Type(withoutRules(type))),
        isReadonly,
        annotations,
      ),
    Union: ({ types, annotations }) => SchemaAST.Union.make(types.map(withoutRules), annotations),
  }),
  Match.orElse((ast) => ast),
)

const withoutRules = (ast: AST): AST =>
  Option.match(SchemaAST.getAnnotation<AST>(ast, StoredAs), {
    onNone: () => withoutFilters(ast),
    onSome: withoutRules,
  })

/**
 * The same shape and type, without the rules and the tidying. A value was checked when it was
 * saved, and must read back unchanged after the rules have changed. Never use it for a payload.
 */
export const stored = <A, I>(schema: Schema.Schema<A, I>): Schema.Schema<A, I> =>
  Schema.make(withoutRules(schema.ast))
