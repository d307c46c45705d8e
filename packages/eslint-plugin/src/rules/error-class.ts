import { AST_NODE_TYPES as Type } from "@typescript-eslint/utils"
import ts from "typescript"
import { calledApi } from "../support/api.ts"
import { onSubclass, staticType } from "../support/classes.ts"
import { defineRule } from "../support/rule.ts"
import { optionOf, stringOf, valueOf } from "../support/syntax.ts"
import { propertyType } from "../support/types.ts"

export const errorClass = defineRule(
  {
    name: "End the name of an error with `Error`: `{{name}}Error`.",
    tag: 'Use the name of the class as its tag: `"{{name}}"`.',
    message: 'Give {{name}} a field `message: sentence("What went wrong.")`.',
    cause: "Make the cause optional: `cause: Schema.optional(Schema.Defect)`.",
  },
  (context) =>
    onSubclass(context, "Schema.TaggedError", ({ id, args: [tag] }) => {
      const at = { node: id, data: { name: id.name } }
      const fields = propertyType(context, staticType(context, id), "fields")
      const cause = propertyType(context, staticType(context, id), "Encoded")?.getProperty("cause")
      if (!id.name.endsWith("Error")) context.report({ ...at, messageId: "name" })
      if (stringOf(context, tag) !== id.name) context.report({ ...at, messageId: "tag" })
      if (!fields?.getProperty("message")) context.report({ ...at, messageId: "message" })
      if (cause && !(cause.flags & ts.SymbolFlags.Optional)) {
        context.report({ ...at, messageId: "cause" })
      }
    }),
)

export const errorStatus = defineRule(
  {
    status:
      "Pass `HttpApiSchema.annotations({ status: 409 })`, or the status that fits, after the fields of {{name}}.",
  },
  (context) =>
    onSubclass(context, "Schema.TaggedError", ({ id, args: [, , third] }) => {
      const annotations = third && valueOf(context, third)
      const hasStatus =
        annotations?.type === Type.CallExpression &&
        calledApi(context, annotations) === "HttpApiSchema.annotations" &&
        optionOf(context, annotations.arguments[0], "status") !== undefined
      if (!hasStatus) context.report({ node: id, messageId: "status", data: { name: id.name } })
    }),
)
