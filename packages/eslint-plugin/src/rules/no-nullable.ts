import { AST_NODE_TYPES as Type, type TSESTree } from "@typescript-eslint/utils"
import { apiName, calledApi } from "../support/api.ts"
import { ban } from "../support/ban.ts"
import type { Context } from "../support/rule.ts"
import { ancestorsOf, callOf, keyOf, optionOf, stringOf } from "../support/syntax.ts"

const isEncodedSide = (node: TSESTree.Node, context: Context) =>
  [node, ...ancestorsOf(node)].some((inner) => {
    const call = inner.parent
    if (call?.type !== Type.CallExpression) return false
    const isTransform = (call: TSESTree.Node) =>
      /^Schema\.(transform(OrFail)?|compose|optionalToRequired)$/.test(
        calledApi(context, call) ?? "",
      )
    return call.callee === inner
      ? keyOf(inner) === "pipe" && call.arguments.some(isTransform)
      : isTransform(call) && call.arguments[0] === inner && call.arguments.length > 1
  })

const isCause = (node: TSESTree.Node) =>
  ancestorsOf(node).some(
    (ancestor) => ancestor.type === Type.Property && keyOf(ancestor) === "cause",
  )

const fillsTheGap = (node: TSESTree.Node, context: Context) => {
  const options = callOf(node)?.arguments.at(-1)
  return (
    stringOf(context, optionOf(context, options, "as")) === "Option" ||
    optionOf(context, options, "default") !== undefined
  )
}

const isPrivate = (node: TSESTree.Node) => {
  const ancestors = ancestorsOf(node)
  return (
    !ancestors.some(({ type }) => type === Type.ExportNamedDeclaration) ||
    ancestors.some(({ type }) => type === Type.BlockStatement || type === Type.CallExpression)
  )
}

const isEncodedType = (node: TSESTree.Node, context: Context) =>
  [node, ...ancestorsOf(node)].some((inner) => {
    const reference = inner.parent?.parent
    return (
      reference?.type === Type.TSTypeReference &&
      reference.typeArguments?.params[1] === inner &&
      apiName(context, reference.typeName) === "Schema.Schema"
    )
  })

export const noNullable = ban(
  {
    api: /^Schema\.(Null|Undefined|NullOr|UndefinedOr|NullishOr)$/,
    unless: isEncodedSide,
    message:
      "Write `Schema.OptionFromNullOr(schema)` instead of `{{api}}`: null on the wire, `Option` in code.",
  },
  {
    api: /^Schema\.(optional|optionalWith|optionalElement|partial|partialWith)$/,
    unless: (node, context) =>
      isCause(node) || fillsTheGap(node, context) || isEncodedSide(node, context),
    message: 'Use `Schema.optionalWith(schema, { as: "Option" })`, so that absence is an `Option`.',
  },
  {
    selector:
      "TSNullKeyword, TSUndefinedKeyword, :matches(TSPropertySignature, PropertyDefinition)[optional=true]",
    unless: (node, context) => isPrivate(node) || isEncodedType(node, context),
    message: "Write `Option.Option<A>` for a value that may be absent.",
  },
)
