import { ESLintUtils, type TSESTree } from "@typescript-eslint/utils"
import type ts from "typescript"
import type { Context } from "./rule.ts"

export const checkerOf = (context: Context): ts.TypeChecker =>
  ESLintUtils.getParserServices(context).program.getTypeChecker()

export const typeOf = (context: Context, node: TSESTree.Node): ts.Type =>
  ESLintUtils.getParserServices(context).getTypeAtLocation(node)

export const membersOf = (type: ts.Type): ReadonlyArray<ts.Type> =>
  type.isUnion() ? type.types : [type]

export const propertyType = (
  context: Context,
  type: ts.Type | undefined,
  name: string,
): ts.Type | undefined => {
  const property = type?.getProperty(name)
  return property && checkerOf(context).getTypeOfSymbol(property)
}

export const resultOf = (type: ts.Type | undefined): ts.Type | undefined =>
  type?.getCallSignatures()[0]?.getReturnType()

/** The type under one of Effect's brands, such as `[LayerTypeId]`. */
export const brandOf = (
  context: Context,
  type: ts.Type | undefined,
  brand: string,
): ts.Type | undefined => {
  const property = type?.getProperties().find(({ name }) => name.startsWith(`__@${brand}@`))
  return property && checkerOf(context).getTypeOfSymbol(property)
}
