import { AST_NODE_TYPES as Type, ASTUtils, type TSESTree } from "@typescript-eslint/utils"
import type { Context } from "./rule.ts"

export const keyOf = (node: TSESTree.Node): string | undefined => {
  if (node.type === Type.TSQualifiedName) return node.right.name
  if (node.type !== Type.MemberExpression && node.type !== Type.Property) return undefined
  return ASTUtils.getPropertyName(node) ?? undefined
}

export const stringOf = (context: Context, node: TSESTree.Node | undefined): string | undefined => {
  const value = node && ASTUtils.getStaticValue(node, context.sourceCode.getScope(node))?.value
  return typeof value === "string" ? value : undefined
}

export const definitionOf = (
  context: Context,
  node: TSESTree.Identifier,
): TSESTree.Node | undefined =>
  ASTUtils.findVariable(context.sourceCode.getScope(node), node)?.defs[0]?.node

/** Follows a variable to the expression that it was given. */
export const valueOf = (context: Context, node: TSESTree.Node): TSESTree.Node => {
  if (node.type === Type.TSAsExpression || node.type === Type.TSSatisfiesExpression) {
    return valueOf(context, node.expression)
  }
  const definition = node.type === Type.Identifier ? definitionOf(context, node) : undefined
  if (definition?.type !== Type.VariableDeclarator || definition.id.type !== Type.Identifier) {
    return node
  }
  const { init } = definition
  return init && init.range[1] <= node.range[0] ? valueOf(context, init) : (init ?? node)
}

export const optionOf = (
  context: Context,
  options: TSESTree.Node | undefined,
  key: string,
): TSESTree.Node | undefined => {
  const object = options && valueOf(context, options)
  if (object?.type !== Type.ObjectExpression) return undefined
  const property = object.properties.find((property) => keyOf(property) === key)
  return property?.type === Type.Property ? property.value : undefined
}

export const ancestorsOf = (node: TSESTree.Node): Array<TSESTree.Node> =>
  node.parent ? [node.parent, ...ancestorsOf(node.parent)] : []

export const callOf = (callee: TSESTree.Node): TSESTree.CallExpression | undefined =>
  callee.parent?.type === Type.CallExpression && callee.parent.callee === callee
    ? callee.parent
    : undefined

/** The name that a function or variable declaration introduces. */
export const declaredName = (node: TSESTree.Node): string | undefined =>
  (node.type === Type.VariableDeclarator ||
    node.type === Type.FunctionDeclaration ||
    node.type === Type.FunctionExpression) &&
  node.id?.type === Type.Identifier
    ? node.id.name
    : undefined
