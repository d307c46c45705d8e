import { AST_NODE_TYPES as Type, type TSESTree } from "@typescript-eslint/utils"
import { calledApi } from "../support/api.ts"
import { onSubclass } from "../support/classes.ts"
import { defineRule } from "../support/rule.ts"
import { optionOf, stringOf } from "../support/syntax.ts"

const tagApi = /^(Context\.(Tag|GenericTag|Reference)|Effect\.Tag)$/
const businessName = /(Service|Repo|Repository)$/

export const serviceClass = defineRule(
  {
    accessors: "Add `accessors: true`, so that callers can write `{{name}}.method(...)`.",
    key: 'Use the name of the class as its key: `"{{name}}"`.',
    tag: 'Write `class {{name}} extends Effect.Service<{{name}}>()("{{name}}", { accessors: true, effect }) {}`. A bare tag is for infrastructure and per-request values.',
  },
  (context) => {
    const checkTag = (id: TSESTree.Node | null, value: TSESTree.Node | null) => {
      if (id?.type !== Type.Identifier || !businessName.test(id.name)) return
      if (!tagApi.test(calledApi(context, value) ?? "")) return
      context.report({ node: id, messageId: "tag", data: { name: id.name } })
    }
    return {
      ClassDeclaration: ({ id, superClass }) => checkTag(id, superClass),
      VariableDeclarator: ({ id, init }) => checkTag(id, init),
      ...onSubclass(context, "Effect.Service", ({ id, args: [key, options] }) => {
        const data = { name: id.name }
        const accessors = optionOf(context, options, "accessors")
        if (accessors?.type !== Type.Literal || accessors.value !== true) {
          context.report({ node: id, messageId: "accessors", data })
        }
        if (stringOf(context, key) !== id.name) context.report({ node: id, messageId: "key", data })
      }),
    }
  },
)
