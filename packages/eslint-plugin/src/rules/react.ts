import { AST_NODE_TYPES as Type, ASTUtils, type TSESTree } from "@typescript-eslint/utils"
import { apiName } from "../support/api.ts"
import { ban } from "../support/ban.ts"
import type { Context } from "../support/rule.ts"
import { ancestorsOf, callOf, declaredName } from "../support/syntax.ts"
import { typeOf } from "../support/types.ts"

const component = /^[A-Z]/
const componentOrHook = /^([A-Z]|use[A-Z])/

/** Looks through `memo(...)` for the variable that holds a function. */
const functionName = (node: TSESTree.Node, context: Context): string | undefined => {
  const { parent } = node
  const isWrapped =
    parent?.type === Type.CallExpression && apiName(context, parent.callee)?.startsWith("React.")
  if (isWrapped) return functionName(parent, context)
  return declaredName(node) ?? (parent && declaredName(parent))
}

const isInside = (name: RegExp, node: TSESTree.Node, context: Context) =>
  ancestorsOf(node)
    .filter(ASTUtils.isFunction)
    .some((ancestor) => name.test(functionName(ancestor, context) ?? ""))

const isMethodOf = (typeName: string, node: TSESTree.Node, context: Context) =>
  node.type === Type.MemberExpression && typeOf(context, node.object).getSymbol()?.name === typeName

const atModuleLevel =
  "Each render would make a new atom. Make it at module level: `const countAtom = Atom.make(0)`, or per entity, `Atom.family((id: Id) => Atom.make(0))`."

export const noAtomInRender = ban(
  {
    api: /^Atom\.(?!(is\w+|get\w*|set|update|modify|refresh|batch|toStream\w*)$)[a-z]\w*$/,
    unless: (node, context) => !isInside(componentOrHook, node, context),
    message: atModuleLevel,
  },
  {
    selector: "MemberExpression[property.name=/^(atom|fn|pull|subscriptionRef|subscribable)$/]",
    unless: (node, context) =>
      !isInside(componentOrHook, node, context) || !isMethodOf("AtomRuntime", node, context),
    message: atModuleLevel,
  },
)

const byHook =
  "In a component, write `const set = useAtomSet(atom)`, or `const [value, set] = useAtom(atom)`."

export const atomWritesByHook = ban(
  {
    api: /^Atom\.(set|update|modify)$/,
    unless: (node, context) => !isInside(component, node, context),
    message: byHook,
  },
  {
    selector: "MemberExpression[property.name=/^(set|update|modify)$/]",
    unless: (node, context) =>
      !isInside(component, node, context) || !isMethodOf("Registry", node, context),
    message: byHook,
  },
)

const readsRegistry = (node: TSESTree.Node, context: Context) =>
  /(^|\.)RegistryContext$/.test(apiName(context, callOf(node)?.arguments[0]) ?? "")

const readsOtherContext = (node: TSESTree.Node, context: Context) => {
  const source = callOf(node)?.arguments[0]
  const isContext = source && typeOf(context, source).getSymbol()?.name === "Context"
  return isContext && !readsRegistry(node, context)
}

const asProps =
  "Instead of `{{api}}`, pass the data down as a typed prop: `<Child theme={theme} />`."

export const noReactContext = ban(
  { api: /^(React\.createContext|ScopedAtom\.make)$/, message: asProps },
  { api: /^React\.useContext$/, unless: readsRegistry, message: asProps },
  {
    api: /^React\.use$/,
    unless: (node, context) => !readsOtherContext(node, context),
    message: asProps,
  },
)
