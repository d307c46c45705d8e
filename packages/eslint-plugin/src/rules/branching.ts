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

const isJsx = ({ type }: TSESTree.Node) => type === Type.JSXElement || type === Type.JSXFragment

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

/** Whether the value is rendered, or is itself markup. */
const isMarkup = (node: TSESTree.Node) =>
  isJsxChild(node) ||
  (node.type === Type.ConditionalExpression && [node.consequent, node.alternate].some(isJsx)) ||
  (node.type === Type.LogicalExpression && isJsx(node.right))

const isNoBranch = (node: TSESTree.Node, context: Context) =>
  !isDiscarded(node) && (isPlainBoolean(node, context) || isFilterVerdict(node, context))

const byShow =
  "write `<Show when={flag} otherwise={<B />}><A /></Show>`, from ui/show.tsx, or `Option.match(value, { onNone: () => <B />, onSome: (some) => <A /> })`."

const byMatch =
  "`Boolean.match(flag, { onTrue: () => a, onFalse: () => b })`, or `Option.match` or `Array.match` for what may be absent or empty"

const byWhen = "`Effect.when(step, () => flag)`"

export const noBranching = ban(
  {
    selector: "IfStatement",
    message: `Instead of \`if\`, write \`Effect.filterOrFail(effect, holds, () => new SomeError())\` to refuse, ${byWhen} to skip a step, or ${byMatch}.`,
  },
  {
    selector: "SwitchStatement",
    message:
      "Instead of `switch`, write `Match.valueTags(shape, { Circle: (circle) => a, Square: (square) => b })`, or look the value up in a `Record`: `labels[role]`.",
  },
  {
    selector: "ConditionalExpression",
    unless: (node) => !isMarkup(node),
    message: `Instead of a ternary in JSX, ${byShow}`,
  },
  {
    selector: "ConditionalExpression",
    unless: isMarkup,
    message: `Instead of a ternary, write ${byMatch}.`,
  },
  {
    selector: "LogicalExpression[operator!='??']",
    unless: (node) => !isMarkup(node),
    message: `Instead of this operator in JSX, ${byShow}`,
  },
  {
    selector: "LogicalExpression[operator!='??']",
    unless: (node, context) => isMarkup(node) || isNoBranch(node, context),
    message: `This operator stands in for an \`if\`. Write \`value ?? fallback\` for a default, ${byWhen} to skip a step, or ${byMatch}.`,
  },
  {
    selector: "LogicalExpression[operator='??']",
    unless: (node) => !isDiscarded(node),
    message: `This operator stands in for an \`if\`. Write ${byWhen}, or \`Option.match(value, { onNone, onSome })\`.`,
  },
  {
    selector: "AssignmentExpression[operator=/^(&&|\\|\\||\\?\\?)=$/]",
    message: `This assignment stands in for an \`if\`. Write \`const next = value ?? fallback\`, or ${byMatch}.`,
  },
)
