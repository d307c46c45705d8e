import { AST_NODE_TYPES as Type } from "@typescript-eslint/utils"
import { ban } from "../support/ban.ts"
import { callOf, keyOf, stringOf } from "../support/syntax.ts"

export const noGetOrThrow = ban({
  api: /^(Option|Either)\.getOrThrow(With)?$/,
  message:
    "Instead of `{{api}}`, handle both cases: `Option.getOrElse(value, () => fallback)` or `Option.match(value, { onNone, onSome })`. `Either` has both too.",
})

export const noJsonParse = ban({
  api: /^JSON\.parse$/,
  message: "Write `Schema.decode(Schema.parseJson(schema))(text)`, which checks the shape too.",
})

export const noShapelessSchema = ban({
  api: /^Schema\.(Any|Unknown)$/,
  message:
    "Instead of `{{api}}`, describe the data: `Schema.Struct({ name: Schema.String })`. For a `cause`, use `Schema.Defect`.",
})

export const noDefiniteAssignment = ban({
  selector: "[definite=true]",
  message: "Instead of asserting with `!`, give it a value, or start it as `Option.none()`.",
})

const byMatch =
  "Instead of reading `_tag`, write `Schema.is(Circle)(shape)` to test for one member, or `Match.valueTags(shape, { Circle: (circle) => a, Square: (square) => b })` to handle each."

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
    message: "Instead of indexing by `_tag`, write `Types.Tags<Shape>`.",
  },
)
