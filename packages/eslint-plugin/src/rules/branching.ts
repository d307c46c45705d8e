import { AST_NODE_TYPES as Type, type TSESTree } from "@typescript-eslint/utils"
import ts from "typescript"
import { calledApi } from "../support/api.ts"
import { ban } from "../support/ban.ts"
import type { Context } from "../support/rule.ts"
import { ancestorsOf } from "../support/syntax.ts"
import { membersOf, typeOf } from "../support/types.ts"

const isPlainBoolean = (node: TSESTree.Node, context: Context) =>
  node.type === Type.LogicalExpression &&
  membersOf(typeOf(context, node.right)).every(({ flags }) => flags & ts.TypeFlags.BooleanLike)

const isDiscarded = ({ parent }: TSESTree.Node) =>
  parent?.type === Type.ExpressionStatement ||
  (parent?.type === Type.UnaryExpression && parent.operator === "void")

const isJsxChild = ({ parent }: TSESTree.Node) =>
  parent?.type === Type.JSXExpressionContainer && parent.parent.type !== Type.JSXAttribute

const takesVerdicts = (node: TSESTree.Node, context: Context) =>
  node.type === Type.CallExpression &&
  /^(Schema\.filter|withRules$)/.test(
    calledApi(context, node) ?? context.sourceCode.getText(node.callee),
  )

/** `isValid || "Why not"` is how a schema's filter, or a form's rule, answers. */
const isFilterVerdict = (node: TSESTree.Node, context: Context) =>
  node.type === Type.LogicalExpression &&
  node.operator === "||" &&
  ancestorsOf(node).some((outer) => takesVerdicts(outer, context))

const smallestTool = "`Option.match`, `Boolean.match`, `Array.match` or `Effect.when`"

export const noBranching = ban(
  {
    selector: "IfStatement",
    message: `Use \`Effect.filterOrFail\`, ${smallestTool} instead of \`if\`.`,
  },
  {
    selector: "SwitchStatement",
    message: "Use `Match.valueTags`, `Match.type` or a `Record` look-up instead of `switch`.",
  },
  { selector: "ConditionalExpression", message: `Use ${smallestTool} instead of a ternary.` },
  {
    selector: "LogicalExpression[operator!='??']",
    unless: (node, context) =>
      !isDiscarded(node) &&
      !isJsxChild(node) &&
      (isPlainBoolean(node, context) || isFilterVerdict(node, context)),
    message: `This operator stands in for an \`if\`. Use ${smallestTool}, or \`??\` for a default.`,
  },
  {
    selector: "LogicalExpression[operator='??']",
    unless: (node) => !isDiscarded(node),
    message: `This operator stands in for an \`if\`. Use ${smallestTool}.`,
  },
  {
    selector: "AssignmentExpression[operator=/^(&&|\\|\\||\\?\\?)=$/]",
    message: `This assignment stands in for an \`if\`. Use ${smallestTool}.`,
  },
)
