import { Boolean, Either, Match, ParseResult, Schema, SchemaAST } from "effect"

type AST = SchemaAST.AST

// A literal stays required, since a union tells its members apart by it.
const loosenKey = ({ name, type, isReadonly }: SchemaAST.PropertySignature) =>
  new SchemaAST.PropertySignature(name, loosen(type), !SchemaAST.isLiteral(type), isReadonly)

const loosenUnion = ({ types }: SchemaAST.Union) =>
  Boolean.match(types.every(SchemaAST.isLiteral), {
    onTrue: () => SchemaAST.unknownKeyword,
    onFalse: () => SchemaAST.Union.make(types.map(loosen)),
  })

const loosenRows = ({ rest, isReadonly }: SchemaAST.TupleType) =>
  new SchemaAST.TupleType(
    [],
    rest.map(({ type }) => new SchemaAST.Type(loosen(type))),
    isReadonly,
  )

/** The same conversions, with no rules. */
const loosen: (ast: AST) => AST = Match.type<AST>().pipe(
  Match.withReturnType<AST>(),
  Match.tags({
    Refinement: ({ from }) => loosen(from),
    Transformation: ({ from, to, transformation }) =>
      new SchemaAST.Transformation(loosen(from), loosen(to), transformation),
    Declaration: ({ typeParameters, decodeUnknown, encodeUnknown }) =>
      new SchemaAST.Declaration(typeParameters.map(loosen), decodeUnknown, encodeUnknown),
    TypeLiteral: ({ propertySignatures, indexSignatures }) =>
      new SchemaAST.TypeLiteral(propertySignatures.map(loosenKey), indexSignatures),
    Suspend: ({ f }) => new SchemaAST.Suspend(() => loosen(f())),
    TupleType: loosenRows,
    Union: loosenUnion,
    Enums: () => SchemaAST.unknownKeyword,
  }),
  Match.orElse((ast) => ast),
)

/** Encodes a saved record, even one that today's rules refuse: it has to open to be corrected. */
export const encodeSaved = (ast: AST, record: unknown): unknown =>
  Either.getOrElse(ParseResult.encodeUnknownEither(Schema.make(ast))(record), () =>
    Schema.encodeUnknownSync(Schema.make(loosen(ast)))(record),
  )
