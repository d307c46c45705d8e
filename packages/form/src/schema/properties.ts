import { Boolean, Match, Option, Schema, SchemaAST } from "effect"
import { layersOf } from "./ast.ts"

type AST = SchemaAST.AST

/** A key that may be left out reads as `undefined`. */
const valueOf = ({ type, isOptional }: SchemaAST.PropertySignature) =>
  Boolean.match(isOptional, {
    onTrue: () => SchemaAST.Union.make([type, SchemaAST.undefinedKeyword]),
    onFalse: () => type,
  })

interface Step extends Pick<SchemaAST.PropertySignatureTransformation, "decode" | "encode"> {
  readonly from: PropertyKey
  readonly result: SchemaAST.PropertySignature
}

const stepsOf: (ast: AST) => ReadonlyArray<Step> = Match.type<AST>().pipe(
  Match.when(
    { to: SchemaAST.isTypeLiteral, transformation: SchemaAST.isTypeLiteralTransformation },
    ({ to, transformation }) =>
      transformation.propertySignatureTransformations.flatMap(({ from, to: key, decode, encode }) =>
        to.propertySignatures
          .filter(({ name }) => name === key)
          .map((result) => ({ from, decode, encode, result })),
      ),
  ),
  Match.orElse(() => []),
)

const through = (step: Step["decode"]) => (value: unknown) =>
  Option.getOrUndefined<unknown>(step(Option.liftPredicate(value, (some) => some !== undefined)))

const extend = (ast: AST, { decode, encode, result }: Step) =>
  Schema.transform(Schema.make<unknown>(ast), Schema.make<unknown>(valueOf(result)), {
    decode: through(decode),
    encode: through(encode),
  }).ast

/**
 * The schema of each key, on its own. Effect keeps what `optionalWith` does to a key, such as its
 * default, on the struct. Here it moves to the key, so that a field decodes to what its type says.
 */
export const propertiesOf = (
  ast: AST,
  { propertySignatures }: SchemaAST.TypeLiteral,
): ReadonlyArray<readonly [name: string, ast: AST]> => {
  const steps = layersOf(ast).flatMap(stepsOf)
  return propertySignatures.map((property) => [
    String(property.name),
    steps.filter(({ from }) => from === property.name).reduce(extend, valueOf(property)),
  ])
}
