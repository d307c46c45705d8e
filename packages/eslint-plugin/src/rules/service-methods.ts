import { AST_NODE_TYPES as Type, ESLintUtils, type TSESTree } from "@typescript-eslint/utils"
import type ts from "typescript"
import { apiName } from "../support/api.ts"
import { onSubclass } from "../support/classes.ts"
import { type Context, defineRule } from "../support/rule.ts"
import { stringOf, valueOf } from "../support/syntax.ts"
import { checkerOf, typeOf } from "../support/types.ts"

const declarationOf = (context: Context, { valueDeclaration }: ts.Symbol) => {
  const nodes: { get(node: ts.Node): TSESTree.Node | undefined } =
    ESLintUtils.getParserServices(context).tsNodeToESTreeNodeMap
  const node = valueDeclaration && nodes.get(valueDeclaration)
  // A method's declaration maps to its function, and a shorthand's to its name.
  return node?.parent?.type === Type.Property ? node.parent : node
}

const spanName = (context: Context, declaration: TSESTree.Node | undefined) => {
  if (declaration?.type !== Type.Property) return undefined
  const method = valueOf(context, declaration.value)
  if (method.type !== Type.CallExpression || method.callee.type !== Type.CallExpression) {
    return undefined
  }
  const { callee, arguments: args } = method.callee
  return apiName(context, callee) === "Effect.fn" ? stringOf(context, args[0]) : undefined
}

export const serviceMethods = defineRule(
  { traced: 'Define this method in its service, as `Effect.fn("{{span}}")(...)`.' },
  (context) =>
    onSubclass(context, "Effect.Service", ({ id }) => {
      for (const member of typeOf(context, id).getProperties()) {
        if (checkerOf(context).getTypeOfSymbol(member).getCallSignatures().length === 0) continue
        const span = `${id.name}.${member.name}`
        const declaration = declarationOf(context, member)
        if (spanName(context, declaration) === span) continue
        context.report({ node: declaration ?? id, messageId: "traced", data: { span } })
      }
    }),
)
