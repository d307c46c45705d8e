import { AST_NODE_TYPES as Type, ASTUtils, type TSESTree } from "@typescript-eslint/utils"
import type ts from "typescript"
import { type Context, defineRule } from "../support/rule.ts"
import { definitionOf, valueOf } from "../support/syntax.ts"
import { brandOf, resultOf, typeOf } from "../support/types.ts"

/** A schema, a schema's field, a layer or an atom, whose type is meant to be inferred. */
const isDerived = (context: Context, type: ts.Type | undefined): boolean =>
  type !== undefined &&
  (["ast", "keepAlive"].some((name) => type.getProperty(name)) ||
    brandOf(context, type, "LayerTypeId") !== undefined)

const isAnnotated = (context: Context, node: TSESTree.Node): boolean =>
  !ASTUtils.isFunction(node) ||
  node.returnType !== undefined ||
  (node.parent.type === Type.VariableDeclarator && node.parent.id.typeAnnotation !== undefined) ||
  (ASTUtils.isFunction(node.body)
    ? isAnnotated(context, node.body)
    : isDerived(context, resultOf(typeOf(context, node))))

export const annotatedExports = defineRule(
  { annotate: "Write the return type of this exported function: `(name: string): string => ...`." },
  (context) => {
    const check = (node: TSESTree.Node) => {
      if (isAnnotated(context, valueOf(context, node))) return
      const loc = ASTUtils.isFunction(node)
        ? ASTUtils.getFunctionHeadLocation(node, context.sourceCode)
        : node.loc
      context.report({ loc, messageId: "annotate" })
    }
    return {
      ":matches(ExportNamedDeclaration, ExportDefaultDeclaration) > .declaration": check,
      "ExportNamedDeclaration > VariableDeclaration > VariableDeclarator > :function.init": check,
      "ExportSpecifier > .local": (node: TSESTree.Identifier) => {
        const definition = definitionOf(context, node)
        check(definition?.type === Type.FunctionDeclaration ? definition : node)
      },
    }
  },
)
