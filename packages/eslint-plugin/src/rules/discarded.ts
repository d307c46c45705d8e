import { AST_NODE_TYPES as Type, ESLintUtils, type TSESTree } from "@typescript-eslint/utils"
import ts from "typescript"
import { type Context, defineRule } from "../support/rule.ts"
import { brandOf, checkerOf, membersOf, resultOf, typeOf } from "../support/types.ts"

// An `Option` and an `Either` are effects too. A fiber is one that already runs.
const isInert = (context: Context, node: TSESTree.Node) =>
  membersOf(typeOf(context, node)).some(
    (type) => brandOf(context, type, "EffectTypeId") && !brandOf(context, type, "FiberTypeId"),
  )

const returnsToNobody = (context: Context, node: TSESTree.ArrowFunctionExpression) => {
  const arrow = ESLintUtils.getParserServices(context).esTreeNodeToTSNodeMap.get(node)
  const expected = checkerOf(context).getContextualType(arrow)?.getNonNullableType()
  return resultOf(expected)?.flags === ts.TypeFlags.Void
}

const alreadyRun = [Type.YieldExpression, Type.AwaitExpression, Type.AssignmentExpression]

export const noDiscarded = defineRule(
  {
    discarded:
      "This `Option`, `Either` or `Effect` is thrown away. Return it or `yield*` it. To act on each case, write `Option.match(value, { onNone, onSome })`.",
  },
  (context) => {
    const check = (node: TSESTree.Node) => {
      if (alreadyRun.includes(node.type) || !isInert(context, node)) return
      context.report({ node, messageId: "discarded" })
    }
    return {
      "ExpressionStatement > .expression": check,
      "UnaryExpression[operator='void'] > .argument": check,
      "ArrowFunctionExpression[expression=true]": (node: TSESTree.ArrowFunctionExpression) => {
        if (returnsToNobody(context, node)) check(node.body)
      },
    }
  },
)
