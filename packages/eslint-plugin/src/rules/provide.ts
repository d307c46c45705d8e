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
    "Write `dependencies: [Other.Default]` in the service, or move `{{api}}` into a layer at module level: `const SomeLive = layer.pipe({{api}}(Other.Default))`.",
})

export const noEffectProvide = ban({
  api: /^(Effect\.provide|Stream\.provide(Some)?Layer)$/,
  message:
    "Instead of `{{api}}`, write `const other = yield* Other` where the service is built, and list it: `dependencies: [Other.Default]`.",
})
