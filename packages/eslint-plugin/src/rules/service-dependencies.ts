import type ts from "typescript"
import { onSubclass, staticType } from "../support/classes.ts"
import { type Context, defineRule } from "../support/rule.ts"
import { brandOf, checkerOf, membersOf, propertyType, resultOf, typeOf } from "../support/types.ts"

const neededServices = (
  context: Context,
  type: ts.Type | undefined,
  brand: string,
  parameter: string,
) => {
  const needs = resultOf(propertyType(context, brandOf(context, type, brand), parameter))
  return (needs ? membersOf(needs) : [])
    .flatMap((need) => need.getSymbol() ?? [])
    .filter((need) => checkerOf(context).getTypeOfSymbol(need).getProperty("Default"))
    .map((need) => need.name)
}

export const serviceDependencies = defineRule(
  {
    unlisted: "Add `{{need}}.Default` to the `dependencies` of {{name}}.",
    leaked:
      "{{name}}.{{method}} leaves {{need}} to its callers. Write `yield* {{need}}` once, where the service is built, and add `{{need}}.Default` to its `dependencies`.",
  },
  (context) =>
    onSubclass(context, "Effect.Service", ({ id }) => {
      const { name } = id
      const layer = propertyType(context, staticType(context, id), "Default")
      for (const need of neededServices(context, resultOf(layer) ?? layer, "LayerTypeId", "_RIn")) {
        context.report({ node: id, messageId: "unlisted", data: { name, need } })
      }
      for (const member of typeOf(context, id).getProperties()) {
        const type = checkerOf(context).getTypeOfSymbol(member)
        for (const need of neededServices(context, resultOf(type) ?? type, "EffectTypeId", "_R")) {
          const data = { name, need, method: member.name }
          context.report({ node: id, messageId: "leaked", data })
        }
      }
    }),
)
