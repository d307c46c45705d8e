import {
  AST_NODE_TYPES as Type,
  ESLintUtils,
  type TSESLint,
  type TSESTree,
} from "@typescript-eslint/utils"
import type ts from "typescript"
import { calledApi } from "./api.ts"
import type { Context } from "./rule.ts"
import { checkerOf } from "./types.ts"

export interface Subclass {
  readonly id: TSESTree.Identifier
  readonly args: ReadonlyArray<TSESTree.Node>
}

/** Visits each `class Name extends api<Name>()(...args)`. */
export const onSubclass = (
  context: Context,
  api: string,
  visit: (subclass: Subclass) => void,
): TSESLint.RuleListener => ({
  "ClassDeclaration, ClassExpression": ({ id, superClass }: TSESTree.ClassDeclaration) => {
    if (id && superClass?.type === Type.CallExpression && calledApi(context, superClass) === api) {
      visit({ id, args: superClass.arguments })
    }
  },
})

export const staticType = (context: Context, id: TSESTree.Identifier): ts.Type | undefined => {
  const symbol = ESLintUtils.getParserServices(context).getSymbolAtLocation(id)
  return symbol && checkerOf(context).getTypeOfSymbol(symbol)
}
