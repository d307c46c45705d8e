import { AST_NODE_TYPES as Type, type TSESTree } from "@typescript-eslint/utils"
import type { Context } from "./rule.ts"
import { definitionOf, keyOf } from "./syntax.ts"

const join = (owner: string | undefined, key: string | undefined) =>
  owner === undefined || key === undefined ? undefined : [owner, key].filter(Boolean).join(".")

const moduleName = (source: string) => {
  if (source === "react") return "React"
  if (/^(node:)?(process|console)$/.test(source)) return source.replace("node:", "")
  const library = /^(?:effect|@effect(?:-atom)?\/[\w-]+)(?:\/(\w+))?$/.exec(source)
  return library ? (library[1] ?? "") : undefined
}

const importName = (node: TSESTree.ImportClause) => {
  if (node.parent.type !== Type.ImportDeclaration) return undefined
  const module = moduleName(node.parent.source.value)
  if (node.type !== Type.ImportSpecifier) return module
  const { imported } = node
  return join(module, imported.type === Type.Identifier ? imported.name : imported.value)
}

const bindingName = (
  context: Context,
  name: string,
  pattern: TSESTree.Node,
  value: string | undefined,
): string | undefined => {
  if (pattern.type === Type.Identifier) return pattern.name === name ? value : undefined
  if (pattern.type !== Type.ObjectPattern) return undefined
  return pattern.properties
    .filter((property) => property.type === Type.Property)
    .map((property) => bindingName(context, name, property.value, join(value, keyOf(property))))
    .find(Boolean)
}

const variableName = (context: Context, node: TSESTree.Identifier) => {
  const definition = definitionOf(context, node)
  switch (definition?.type) {
    case undefined:
      return /^(globalThis|global|window|self)$/.test(node.name) ? "" : node.name
    case Type.ImportSpecifier:
    case Type.ImportDefaultSpecifier:
    case Type.ImportNamespaceSpecifier:
      return importName(definition)
    case Type.VariableDeclarator:
      return bindingName(context, node.name, definition.id, apiName(context, definition.init))
    default:
      return undefined
  }
}

const resolve = (context: Context, node: TSESTree.Node) => {
  switch (node.type) {
    case Type.Identifier:
      return variableName(context, node)
    case Type.MemberExpression:
      return join(apiName(context, node.object), keyOf(node))
    case Type.TSQualifiedName:
      return join(apiName(context, node.left), keyOf(node))
    case Type.ChainExpression:
      return apiName(context, node.expression)
    case Type.MetaProperty:
      return join(node.meta.name, node.property.name)
    default:
      return undefined
  }
}

const names = new WeakMap<TSESTree.Node, string | undefined>()

/**
 * The usual name of the global, Effect or React API that a node refers to, such as
 * `Effect.catchAll`, however it was imported, renamed or destructured.
 */
export const apiName = (
  context: Context,
  node: TSESTree.Node | null | undefined,
): string | undefined => {
  if (!node) return undefined
  if (!names.has(node)) {
    // Ends the search when a variable is defined by itself.
    names.set(node, undefined)
    names.set(node, resolve(context, node))
  }
  return names.get(node)
}

/** The API at the head of a chain of calls: `Effect.fn` for `Effect.fn("name")(body)`. */
export const calledApi = (
  context: Context,
  node: TSESTree.Node | null | undefined,
): string | undefined => {
  if (node?.type !== Type.CallExpression) return undefined
  return apiName(context, node.callee) ?? calledApi(context, node.callee)
}
