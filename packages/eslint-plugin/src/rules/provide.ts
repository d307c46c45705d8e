import { AST_NODE_TYPES as Type, ASTUtils, type TSESTree } from "@typescript-eslint/utils"
import { ban } from "../support/ban.ts"
import { ancestorsOf, declaredName } from "../support/syntax.ts"

const isInNamedLayer = (node: TSESTree.Node) =>
  ancestorsOf(node).some(
    (ancestor) =>
      /(Live|Test)$/.test(declaredName(ancestor) ?? "") &&
      !ancestorsOf(ancestor).some(
        (outer) => ASTUtils.isFunction(outer) || outer.type === Type.BlockStatement,
      ),
  )

export const noLayerProvide = ban({
  api: /^Layer\.provide(Merge)?$/,
  unless: isInNamedLayer,
  message:
    "List the layer in the service's `dependencies`, or move `{{api}}` into a module-level layer named `...Live` or `...Test`.",
})

export const noEffectProvide = ban({
  api: /^(Effect\.provide|Stream\.provide(Some)?Layer)$/,
  message:
    "Leave the requirement in the type instead of calling `{{api}}`: `dependencies` or the root will meet it.",
})
