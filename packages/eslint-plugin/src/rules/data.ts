import { AST_NODE_TYPES as Type } from "@typescript-eslint/utils"
import { ban } from "../support/ban.ts"
import { callOf, keyOf, stringOf } from "../support/syntax.ts"

export const noGetOrThrow = ban({
  api: /^(Option|Either)\.getOrThrow(With)?$/,
  message: "Handle both cases, with `match` or `getOrElse`, instead of calling `{{api}}`.",
})

export const noJsonParse = ban({
  api: /^JSON\.parse$/,
  message: "Decode the text with `Schema.parseJson(schema)`, which checks its shape too.",
})

export const noShapelessSchema = ban({
  api: /^Schema\.(Any|Unknown)$/,
  message: "Describe the data instead of using `{{api}}`. For a `cause`, use `Schema.Defect`.",
})

export const noDefiniteAssignment = ban({
  selector: "[definite=true]",
  message: "Give it a value, or hold an `Option`, instead of asserting with `!`.",
})

const byMatch = "Use `Match.tag`, `Match.valueTags` or `Schema.is` instead of reading `_tag`."

export const noTagRead = ban(
  {
    selector: "MemberExpression, TSQualifiedName, ObjectPattern > Property",
    unless: (node, context) =>
      (node.type === Type.MemberExpression && node.computed
        ? stringOf(context, node.property)
        : keyOf(node)) !== "_tag",
    message: byMatch,
  },
  { selector: "BinaryExpression[operator='in'][left.value='_tag']", message: byMatch },
  {
    api: /^(Struct\.get|Reflect\.get|Record\.get|Schema\.pluck)$/,
    unless: (node, context) =>
      !callOf(node)?.arguments.some((argument) => stringOf(context, argument) === "_tag"),
    message: byMatch,
  },
  {
    selector: "TSIndexedAccessType > .indexType Literal[value='_tag']",
    message: "Name the union's members, or use `Types.Tags`, instead of indexing by `_tag`.",
  },
)
